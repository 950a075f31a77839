"""What the compiled methods share: decorators, their cache, random streams and threads.

Start at jit.py, which says what a kernel may do, and plan_state.py, the plan that searches change.
"""
