import freecad_gearload.startup

freecad_gearload.startup.start()
