"""The tab called The set, which measures the set in the background and draws it in four ways."""
