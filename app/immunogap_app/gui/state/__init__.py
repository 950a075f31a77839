"""The window's state and background work. Nothing here is a widget, or imports one."""
