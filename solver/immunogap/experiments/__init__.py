"""Many runs: defining them, carrying them out, and comparing them."""
