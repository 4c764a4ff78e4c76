"""The functions that Init.py and InitGui.py call. They import little, so that FreeCAD starts quickly."""


def start() -> None:
    # FreeCAD restores a saved proxy only from a module that it trusts. It trusts a module that is already loaded.
    from .cad import proxies, revival  # noqa: F401


def start_gui() -> None:
    import FreeCADGui

    from . import hooks
    from .cad import revival
    from .gui import view_providers
    from .gui.window_hooks import WINDOW
    from .gui.window_language import follow_freecad
    from .gui.workbench import GearLoadWorkbench

    follow_freecad()
    hooks.window = WINDOW
    revival.after_revival.append(view_providers.attach)
    FreeCADGui.addWorkbench(GearLoadWorkbench())
