"""The planner's workspace, in which a problem is brought in, and a plan is kept and tried.

Each tab has a subpackage, as have importing and the editor. The tabs share the modules here.
"""
