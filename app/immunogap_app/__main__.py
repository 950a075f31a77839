"""Runs the `immunogap` command as `python -m immunogap_app`."""

import sys

from immunogap_app.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
