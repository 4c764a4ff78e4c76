"""What Init.py and InitGui.py call. It has to stay light."""


def start() -> None:
    # FreeCAD restores a saved proxy only from a module that it trusts, and it trusts one that is loaded.
    from .cad import proxies  # noqa: F401


def start_gui() -> None:
    import FreeCADGui

    from .gui import view_providers  # noqa: F401
    from .gui.workbench import GearLoadWorkbench

    FreeCADGui.addWorkbench(GearLoadWorkbench())
