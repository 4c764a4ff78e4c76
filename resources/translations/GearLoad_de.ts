<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context><name>App::Property</name>
<message><source>A designation such as 6205-2RS. It fills in the values that are not given.</source><translation>Ein Kurzzeichen wie 6205-2RS. Es ergänzt die nicht angegebenen Werte.</translation></message>
<message><source>A gear on the shaft that this bearing supports</source><translation>Ein Zahnrad auf der Welle, die dieses Lager stützt</translation></message>
<message><source>Addendum, as a multiple of the module</source><translation>Zahnkopfhöhe, als Vielfaches des Moduls</translation></message>
<message><source>Bearing type: ball, angular contact, roller, tapered, thrust, thrust roller or bush</source><translation>Lagerart: ball (Kugellager), angular contact (Schrägkugellager), roller (Rollenlager), tapered (Kegelrollenlager), thrust (Axiallager), thrust roller (Axialrollenlager) oder bush (Gleitbuchse)</translation></message>
<message><source>Compute the efficiency of each mesh, and ignore the property Efficiency</source><translation>Den Wirkungsgrad jedes Eingriffs berechnen und die Eigenschaft Efficiency ignorieren</translation></message>
<message><source>Constant forces, chains and belts. Each entry names a gear, and a position in mm.</source><translation>Konstante Kräfte, Ketten und Riemen. Jeder Eintrag nennt ein Zahnrad und eine Position in mm.</translation></message>
<message><source>Dedendum, as a multiple of the module</source><translation>Zahnfußhöhe, als Vielfaches des Moduls</translation></message>
<message><source>Dynamic load rating C. Enter 0 if it is not known.</source><translation>Dynamische Tragzahl C. Geben Sie 0 ein, wenn sie unbekannt ist.</translation></message>
<message><source>Face width. For a worm, give its length.</source><translation>Zahnbreite. Geben Sie bei einer Schnecke die Länge an.</translation></message>
<message><source>Fatigue load limit Cu. Enter 0 if it is not known.</source><translation>Ermüdungsgrenzbelastung Cu. Geben Sie 0 ein, wenn sie unbekannt ist.</translation></message>
<message><source>Faults, warnings and notes</source><translation>Fehler, Warnungen und Hinweise</translation></message>
<message><source>For a rack, the direction in which its teeth point</source><translation>Bei einer Zahnstange die Richtung, in die ihre Zähne zeigen</translation></message>
<message><source>For a sector, the angle that each row of teeth spans, in degrees. If it is empty, the solid decides.</source><translation>Bei einem Zahnsegment der Winkel in Grad, den jede Zahnreihe überspannt. Ist das Feld leer, entscheidet der Volumenkörper.</translation></message>
<message><source>Force that the rack delivers, if LoadBy chooses it</source><translation>Kraft, die die Zahnstange abgibt, wenn in LoadBy gewählt</translation></message>
<message><source>Groups of gears that turn together. They replace the shafts that are inferred from the model.</source><translation>Gruppen von Zahnrädern, die sich gemeinsam drehen. Sie ersetzen die aus dem Modell abgeleiteten Wellen.</translation></message>
<message><source>Helix angle. For a bevel gear, give the mean spiral angle.</source><translation>Schrägungswinkel. Geben Sie bei einem Kegelrad den mittleren Spiralwinkel an.</translation></message>
<message><source>Helix hand. For a double helix, give the half at the positive end of the axis.</source><translation>Steigungsrichtung. Geben Sie bei Doppelschrägverzahnung die der Hälfte am positiven Ende der Achse an.</translation></message>
<message><source>How a pair of bearings is mounted: face to face, back to back, or tandem</source><translation>Der Einbau eines Lagerpaars: X-Anordnung, O-Anordnung oder Tandem-Anordnung</translation></message>
<message><source>How clean the lubricant is, such as high or normal, or the factor e_C as a number</source><translation>Die Sauberkeit des Schmierstoffs, etwa high oder normal, oder der Faktor e_C als Zahl</translation></message>
<message><source>How much the drive is used. A life replaces the hours of the use.</source><translation>Wie viel das Getriebe genutzt wird. Eine Lebensdauer ersetzt die Stunden der Nutzung.</translation></message>
<message><source>Normal module. Give the outer transverse module for a bevel gear, and the axial module for a worm.</source><translation>Normalmodul. Geben Sie bei einem Kegelrad den äußeren Stirnmodul an, bei einer Schnecke den Axialmodul.</translation></message>
<message><source>Normal pressure angle</source><translation>Normaleingriffswinkel</translation></message>
<message><source>Nothing breaks, but a part wears early</source><translation>Nichts bricht, aber ein Teil verschleißt vorzeitig</translation></message>
<message><source>Number of teeth. For a worm, give the number of starts.</source><translation>Zähnezahl. Geben Sie bei einer Schnecke die Gangzahl an.</translation></message>
<message><source>Operating conditions, such as shocks, accuracy and stiffness</source><translation>Betriebsbedingungen wie Stöße, Genauigkeit und Steifigkeit</translation></message>
<message><source>Pairs of gears that are rated as a mesh, even if they are not positioned</source><translation>Radpaare, die als Eingriff nachgerechnet werden, auch wenn sie nicht positioniert sind</translation></message>
<message><source>Pairs of gears whose mesh is ignored</source><translation>Radpaare, deren Eingriff ignoriert wird</translation></message>
<message><source>Power at the driver, if LoadBy chooses it</source><translation>Leistung am treibenden Rad, wenn in LoadBy gewählt</translation></message>
<message><source>Power at the output, if LoadBy chooses it</source><translation>Leistung am Abtrieb, wenn in LoadBy gewählt</translation></message>
<message><source>Profile shift coefficient. A positive value makes the teeth thicker.</source><translation>Profilverschiebungsfaktor. Ein positiver Wert macht die Zähne dicker.</translation></message>
<message><source>Rate all the gears that are connected to the driver, and not only the selected pair</source><translation>Alle mit dem treibenden Rad verbundenen Zahnräder nachrechnen, nicht nur das gewählte Radpaar</translation></message>
<message><source>Rate measured teeth that are not involutes as they are modelled. Otherwise they are taken as involutes.</source><translation>Vermessene Zähne, die keine Evolventen sind, wie modelliert nachrechnen. Andernfalls gelten sie als Evolventen.</translation></message>
<message><source>Running hours per day. Enter 0 if this is not known.</source><translation>Betriebsstunden pro Tag. Geben Sie 0 ein, wenn sie unbekannt sind.</translation></message>
<message><source>Scale factor for the arrows. The normal size is 1.</source><translation>Skalierungsfaktor der Pfeile. Die normale Größe ist 1.</translation></message>
<message><source>Set this to false to ignore a part that only looks like a gear</source><translation>Setzen Sie dies auf false, um ein Teil zu ignorieren, das nur wie ein Zahnrad aussieht</translation></message>
<message><source>Show this item in the 3D view.</source><translation>Zeigt dieses Element in der 3D-Ansicht.</translation></message>
<message><source>Speed of the driver, if SpeedBy chooses it. Enter 0 for standstill.</source><translation>Drehzahl des treibenden Rads, wenn in SpeedBy gewählt. Geben Sie 0 für Stillstand ein.</translation></message>
<message><source>Speed of the output, if SpeedBy chooses it</source><translation>Drehzahl des Abtriebs, wenn in SpeedBy gewählt</translation></message>
<message><source>Speed of the rack, if SpeedBy chooses it</source><translation>Geschwindigkeit der Zahnstange, wenn in SpeedBy gewählt</translation></message>
<message><source>Static load rating C0. Enter 0 if it is not known.</source><translation>Statische Tragzahl C0. Geben Sie 0 ein, wenn sie unbekannt ist.</translation></message>
<message><source>The ISO viscosity grade. Enter 0 for the default.</source><translation>Die ISO-Viskositätsklasse. Geben Sie 0 für den Standardwert ein.</translation></message>
<message><source>The amount by which the teeth are thinned for backlash</source><translation>Der Betrag, um den die Zähne für das Flankenspiel dünner sind</translation></message>
<message><source>The amount that gives the load. Choose capacity to find how much the drive can carry.</source><translation>Die Größe, die die Last vorgibt. Wählen Sie capacity, um zu ermitteln, wie viel das Getriebe übertragen kann.</translation></message>
<message><source>The angle through which the output swings. Enter 0 if it turns fully.</source><translation>Der Schwenkwinkel des Abtriebs. Geben Sie 0 ein, wenn der Abtrieb ganz umläuft.</translation></message>
<message><source>The axial force at each pitch point. It is positive in the direction of the gear's axis.</source><translation>Die Axialkraft in jedem Wälzpunkt. Sie ist in Richtung der Achse des Zahnrads positiv.</translation></message>
<message><source>The axial load factor Y from the bearing catalogue. Enter 0 to use the default.</source><translation>Der Axiallastfaktor Y aus dem Lagerkatalog. Geben Sie 0 für den Standardwert ein.</translation></message>
<message><source>The bearings that you have added or corrected on a shaft without gears</source><translation>Die Lager, die Sie auf einer Welle ohne Zahnräder hinzugefügt oder korrigiert haben</translation></message>
<message><source>The bearings, in the same order as their loads and lives</source><translation>Die Lager, in derselben Reihenfolge wie ihre Lasten und Lebensdauern</translation></message>
<message><source>The bore. Enter 0 if it is not known.</source><translation>Die Bohrung. Geben Sie 0 ein, wenn sie unbekannt ist.</translation></message>
<message><source>The bought parts that are left out. The load enters after them.</source><translation>Die ausgelassenen Kaufteile. Die Last wird hinter ihnen eingeleitet.</translation></message>
<message><source>The current limit of the controller. Enter 0 for none.</source><translation>Die Stromgrenze der Steuerung. Geben Sie 0 ein, wenn sie entfällt.</translation></message>
<message><source>The diameter of the hole. For an internal gear, give its outside diameter.</source><translation>Der Durchmesser der Bohrung. Geben Sie bei einem Hohlrad den Außendurchmesser an.</translation></message>
<message><source>The diameter of the sleeve or hub that it sits on. Enter 0 for the shaft.</source><translation>Der Durchmesser der Hülse oder Nabe, auf der das Lager sitzt. Geben Sie 0 für die Welle ein.</translation></message>
<message><source>The direction from the axis to the middle of each row of teeth, in the part's local coordinates</source><translation>Die Richtung von der Achse zur Mitte jeder Zahnreihe, in den lokalen Koordinaten des Teils</translation></message>
<message><source>The direction of the gear's axis, in the part's local coordinates</source><translation>Die Richtung der Achse des Zahnrads, in den lokalen Koordinaten des Teils</translation></message>
<message><source>The distance along the gear's axis, from the middle of its face width</source><translation>Der Abstand entlang der Achse des Zahnrads, von der Mitte der Zahnbreite aus</translation></message>
<message><source>The drive is loaded in both directions</source><translation>Das Getriebe wird in beiden Richtungen belastet</translation></message>
<message><source>The driver's direction of rotation, seen from the positive end of its axis</source><translation>Die Drehrichtung des treibenden Rads, vom positiven Ende seiner Achse aus gesehen</translation></message>
<message><source>The efficiency of each mesh, except worm pairs and crossed helical pairs. Enter 0 for no loss.</source><translation>Der Wirkungsgrad jedes Eingriffs, außer bei Schnecken- und Schraubradpaaren. Geben Sie 0 ein, um ohne Verluste zu rechnen.</translation></message>
<message><source>The face, edge or object that sets the position of the bearing</source><translation>Die Fläche, die Kante oder das Objekt, wodurch die Position des Lagers festgelegt wird</translation></message>
<message><source>The factor e from the bearing catalogue. Enter 0 to use the default.</source><translation>Der Faktor e aus dem Lagerkatalog. Geben Sie 0 für den Standardwert ein.</translation></message>
<message><source>The factor f0 from the bearing catalogue. Enter 0 if it is not known.</source><translation>Der Faktor f0 aus dem Lagerkatalog. Geben Sie 0 ein, wenn er unbekannt ist.</translation></message>
<message><source>The failure mode of the worst check of each part, and its place</source><translation>Die Schadensart im ungünstigsten Nachweis jedes Teils und ihre Stelle</translation></message>
<message><source>The friction angle of the teeth. Enter 0 to use the default.</source><translation>Der Reibungswinkel der Zähne. Geben Sie 0 für den Standardwert ein.</translation></message>
<message><source>The gear at which the power enters the drive</source><translation>Das Zahnrad, an dem die Leistung in das Getriebe eingeleitet wird</translation></message>
<message><source>The gear has double-helical (herringbone) teeth</source><translation>Das Zahnrad ist doppelschrägverzahnt (Pfeilverzahnung)</translation></message>
<message><source>The gears and planet carriers that do not turn</source><translation>Die Zahnräder und Planetenträger, die sich nicht drehen</translation></message>
<message><source>The gears that are rated</source><translation>Die Zahnräder, die nachgerechnet werden</translation></message>
<message><source>The gears that share the load equally with the driver</source><translation>Die Zahnräder, die sich die Last gleichmäßig mit dem treibenden Rad teilen</translation></message>
<message><source>The gears, in the same order as their speeds and torques</source><translation>Die Zahnräder, in derselben Reihenfolge wie ihre Drehzahlen und Drehmomente</translation></message>
<message><source>The highest load on a planet, divided by the mean load. Enter 0 to use the default.</source><translation>Die höchste Last auf einem Planetenrad, geteilt durch die mittlere Last. Geben Sie 0 für den Standardwert ein.</translation></message>
<message><source>The holding torque of a stepper. Enter 0 for none.</source><translation>Das Haltemoment eines Schrittmotors. Geben Sie 0 ein, wenn es entfällt.</translation></message>
<message><source>The kind of gear</source><translation>Die Art des Zahnrads</translation></message>
<message><source>The labels of the found shafts and bearings that are not used</source><translation>Die Bezeichnungen der gefundenen Wellen und Lager, die nicht verwendet werden</translation></message>
<message><source>The length over which the rack travels. Enter 0 if it is not known.</source><translation>Der Verfahrweg der Zahnstange. Geben Sie 0 ein, wenn er unbekannt ist.</translation></message>
<message><source>The life of each bearing. It is 0 if the dynamic load rating C is not known.</source><translation>Die Lebensdauer jedes Lagers. Sie ist 0, wenn die dynamische Tragzahl C unbekannt ist.</translation></message>
<message><source>The load cases, each with its share of the running time. A later change of the load scales them.</source><translation>Die Lastfälle, jeder mit seinem Anteil an der Laufzeit. Eine spätere Änderung der Last skaliert sie.</translation></message>
<message><source>The load stage in the test FZG A/8.3/90. Enter 0 for the default.</source><translation>Die Kraftstufe im Test FZG A/8.3/90. Geben Sie 0 für den Standardwert ein.</translation></message>
<message><source>The load that it carries without breaking, divided by the given load</source><translation>Die ohne Bruch ertragbare Last, geteilt durch die angegebene Last</translation></message>
<message><source>The load that it carries without early wear, divided by the given load</source><translation>Die ohne vorzeitigen Verschleiß ertragbare Last, geteilt durch die angegebene Last</translation></message>
<message><source>The material of a plain bush, such as bronze or acetal</source><translation>Der Werkstoff einer Gleitbuchse, etwa bronze oder acetal</translation></message>
<message><source>The material of each gear</source><translation>Der Werkstoff jedes Zahnrads</translation></message>
<message><source>The material of the shaft of each gear. The key * stands for all shafts.</source><translation>Der Werkstoff der Welle jedes Zahnrads. Der Schlüssel * steht für alle Wellen.</translation></message>
<message><source>The method that gives the verdict. Leave it empty to use the most current method.</source><translation>Das Verfahren, das das Ergebnis bestimmt. Lassen Sie das Feld leer, um das aktuellste Verfahren zu verwenden.</translation></message>
<message><source>The name of the motor. It gives the peak torque, and the amount if LoadBy chooses it.</source><translation>Der Name des Motors. Er liefert das Spitzendrehmoment und, wenn in LoadBy gewählt, auch die Last.</translation></message>
<message><source>The names of the mesh forces, in the same order as their values</source><translation>Die Namen der Zahnkräfte, in derselben Reihenfolge wie ihre Werte</translation></message>
<message><source>The object that this gear data describes</source><translation>Das Objekt, das diese Verzahnungsdaten beschreiben</translation></message>
<message><source>The outputs of the drive, each with its share of the power</source><translation>Die Abtriebe des Getriebes, jeder mit seinem Anteil an der Leistung</translation></message>
<message><source>The outside diameter. Enter 0 if it is not known.</source><translation>Der Außendurchmesser. Geben Sie 0 ein, wenn er unbekannt ist.</translation></message>
<message><source>The overall result, in a sentence</source><translation>Das Gesamtergebnis in einem Satz</translation></message>
<message><source>The overall result: holds, fails, cannot run, not rated or no result</source><translation>Das Gesamtergebnis: holds (hält), fails (hält nicht), cannot run (ist nicht lauffähig), not rated (nicht nachgerechnet) oder no result (kein Ergebnis)</translation></message>
<message><source>The part that is nearest to breaking, and its failure mode</source><translation>Das Teil, das dem Bruch am nächsten ist, und seine Schadensart</translation></message>
<message><source>The part that is nearest to wearing early, and its failure mode</source><translation>Das Teil, das dem vorzeitigen Verschleiß am nächsten ist, und seine Schadensart</translation></message>
<message><source>The pitch cone angle of a bevel gear</source><translation>Der Teilkegelwinkel eines Kegelrads</translation></message>
<message><source>The pitch diameter of a worm</source><translation>Der Mittenkreisdurchmesser einer Schnecke</translation></message>
<message><source>The point on the axis at the middle of the face width, in the part's local coordinates</source><translation>Der Punkt auf der Achse in der Mitte der Zahnbreite, in den lokalen Koordinaten des Teils</translation></message>
<message><source>The radial force at each pitch point</source><translation>Die Radialkraft in jedem Wälzpunkt</translation></message>
<message><source>The radial load on each bearing</source><translation>Die Radiallast auf jedem Lager</translation></message>
<message><source>The rated gears, shafts, keys and bearings. The weakest part comes first.</source><translation>Die nachgerechneten Zahnräder, Wellen, Passfedern und Lager. Das schwächste Teil steht zuerst.</translation></message>
<message><source>The rated life until a part may be worn. It is 0 if no life can be stated.</source><translation>Die rechnerische Lebensdauer, bis ein Teil verschlissen sein kann. Sie ist 0, wenn sich keine angeben lässt.</translation></message>
<message><source>The rated life until a part may break. It is 0 if no life can be stated.</source><translation>Die rechnerische Lebensdauer, bis ein Teil brechen kann. Sie ist 0, wenn sich keine angeben lässt.</translation></message>
<message><source>The required life in cycles of the driver, in place of Life_h</source><translation>Die geforderte Lebensdauer in Lastspielen des treibenden Rads, anstelle von Life_h</translation></message>
<message><source>The required life in years, in place of Life_h</source><translation>Die geforderte Lebensdauer in Jahren, anstelle von Life_h</translation></message>
<message><source>The required life. Enter 0 if it is not known.</source><translation>Die geforderte Lebensdauer. Geben Sie 0 ein, wenn sie unbekannt ist.</translation></message>
<message><source>The required reliability of the bearings, as a fraction. Enter 0 to use 0.9.</source><translation>Die geforderte Zuverlässigkeit der Lager, als Dezimalzahl. Geben Sie 0 ein, um 0,9 zu verwenden.</translation></message>
<message><source>The safety factor of the governing check. It is 0 if nothing was rated.</source><translation>Die Sicherheit des maßgebenden Nachweises. Sie ist 0, wenn nichts nachgerechnet wurde.</translation></message>
<message><source>The safety factor of the worst check of each part</source><translation>Die Sicherheit im ungünstigsten Nachweis jedes Teils</translation></message>
<message><source>The shaft that is rated without gears</source><translation>Die Welle, die ohne Zahnräder nachgerechnet wird</translation></message>
<message><source>The speed of each gear</source><translation>Die Drehzahl jedes Zahnrads</translation></message>
<message><source>The speed that is given</source><translation>Die Drehzahl oder Geschwindigkeit, die vorgegeben wird</translation></message>
<message><source>The speed without load, from the data sheet. Enter 0 for none.</source><translation>Die Leerlaufdrehzahl laut Datenblatt. Geben Sie 0 ein, wenn sie entfällt.</translation></message>
<message><source>The stall current, or the rated current of a stepper. Enter 0 for none.</source><translation>Der Blockierstrom oder der Nennstrom eines Schrittmotors. Geben Sie 0 ein, wenn er entfällt.</translation></message>
<message><source>The stall torque from the data sheet. Enter 0 for none.</source><translation>Das Blockierdrehmoment laut Datenblatt. Geben Sie 0 ein, wenn es entfällt.</translation></message>
<message><source>The tangential force at each pitch point</source><translation>Die Umfangskraft in jedem Wälzpunkt</translation></message>
<message><source>The temperature of the air, in °C. Enter 0 to use the default, or 0.1 for the freezing point.</source><translation>Die Lufttemperatur in °C. Geben Sie 0 für den Standardwert ein oder 0,1 für den Gefrierpunkt.</translation></message>
<message><source>The temperature of the oil in running, in °C. Enter 0 for the default.</source><translation>Die Öltemperatur im Betrieb in °C. Geben Sie 0 für den Standardwert ein.</translation></message>
<message><source>The thrust on each bearing</source><translation>Die Axialkraft auf jedem Lager</translation></message>
<message><source>The torque on each gear</source><translation>Das Drehmoment an jedem Zahnrad</translation></message>
<message><source>The viscosity of the lubricant at its running temperature</source><translation>Die Viskosität des Schmierstoffs bei Betriebstemperatur</translation></message>
<message><source>The width. Enter 0 if it is not known.</source><translation>Die Breite. Geben Sie 0 ein, wenn sie unbekannt ist.</translation></message>
<message><source>This bearing takes the shaft's thrust</source><translation>Dieses Lager nimmt die Axialkraft der Welle auf</translation></message>
<message><source>Torque at the driver, if LoadBy chooses it</source><translation>Drehmoment am treibenden Rad, wenn in LoadBy gewählt</translation></message>
<message><source>Torque at the output, if LoadBy chooses it</source><translation>Drehmoment am Abtrieb, wenn in LoadBy gewählt</translation></message>
<message><source>Torque of a stall or a shock at the driver. Enter 0 for none.</source><translation>Drehmoment am treibenden Rad beim Blockieren oder bei einem Stoß. Geben Sie 0 ein, wenn es entfällt.</translation></message>
<message><source>What the oil is made from</source><translation>Woraus das Öl besteht</translation></message>
<message><source>Whether it is safe from breaking: holds, fails or not rated</source><translation>Ob das Getriebe sicher gegen Bruch ist: holds (hält), fails (hält nicht) oder not rated (nicht nachgerechnet)</translation></message>
<message><source>Whether it is safe from early wear: holds, fails or not rated</source><translation>Ob das Getriebe sicher gegen vorzeitigen Verschleiß ist: holds (hält), fails (hält nicht) oder not rated (nicht nachgerechnet)</translation></message>
<message><source>Your own data of shafts, such as steps. They replace what is read from the model.</source><translation>Ihre eigenen Wellendaten, etwa Abschnitte. Sie ersetzen, was aus dem Modell gelesen wird.</translation></message>
<message><source>Your own values for factors. Each key has the form method.symbol or method.symbol.gear.</source><translation>Ihre eigenen Werte für Faktoren. Jeder Schlüssel hat die Form method.symbol oder method.symbol.gear.</translation></message>
<message><source>Your own values for the factors of a single mesh</source><translation>Ihre eigenen Werte für die Faktoren eines einzelnen Eingriffs</translation></message>
</context>
<context><name>GearLoad</name>
<message><source>! Check the unit first: these gears are tiny.</source><translation>! Prüfen Sie zuerst die Einheit: Diese Zahnräder sind winzig.</translation></message>
<message><source>! It holds, but the teeth jam.</source><translation>! Es hält, aber die Zähne klemmen.</translation></message>
<message><source>! Nothing breaks, but it wears early.</source><translation>! Nichts bricht, aber es verschleißt früh.</translation></message>
<message><source>! Wears or is in doubt</source><translation>! Verschleißt oder ist fraglich</translation></message>
<message><source>"{first}" with "{second}"</source><translation>"{first}" mit "{second}"</translation></message>
<message><source>'{designation}' is an insert bearing, as used in pillow blocks and flange units, that is not in the table. The table has UC201 to UC212 and their units, such as UCP205 or UCF205-16, and KP and KFL in the sizes 08 to 005. For any other, leave out the designation, and give `type: ball` with the ratings `C` and `C0` of its maker.</source><translation>'{designation}' ist ein Spannlager, wie es in Steh- und Flanschlagern sitzt, und fehlt in der Tabelle. Die Tabelle enthält UC201 bis UC212 und deren Gehäuseeinheiten, etwa UCP205 oder UCF205-16, sowie KP und KFL in den Größen 08 bis 005. Lassen Sie bei allen anderen das Kurzzeichen weg, und geben Sie `type: ball` mit den Tragzahlen `C` und `C0` des Herstellers an.</translation></message>
<message><source>'{name}' contains several gears. Name one of these: {ids}.</source><translation>'{name}' enthält mehrere Zahnräder. Nennen Sie eines davon: {ids}.</translation></message>
<message><source>'{name}' could be {carriers:list or}. Name one of them.</source><translation>'{name}' kann {carriers:list or} sein. Nennen Sie einen davon.</translation></message>
<message><source>'{name}' could be {parts:list or}. Name one of them.</source><translation>'{name}' kann {parts:list or} sein. Nennen Sie eines dieser Teile.</translation></message>
<message><source>'{name}' is listed twice.</source><translation>'{name}' ist doppelt aufgeführt.</translation></message>
<message><source>'{name}' names the same gear again.</source><translation>'{name}' nennt dasselbe Zahnrad noch einmal.</translation></message>
<message><source>'{size}' is not a known size of set screw. The sizes are {sizes:list}.</source><translation>'{size}' ist keine bekannte Größe für einen Gewindestift. Die Größen sind {sizes:list}.</translation></message>
<message><source>'{text}' does not start with a number.</source><translation>'{text}' beginnt nicht mit einer Zahl.</translation></message>
<message><source>'{text}' has 60 or more minutes or seconds.</source><translation>'{text}' hat 60 oder mehr Minuten oder Sekunden.</translation></message>
<message><source>'{text}' has points or commas in the wrong places.</source><translation>'{text}' hat Punkte oder Kommas an falscher Stelle.</translation></message>
<message><source>'{text}' has the unknown unit '{unit}'.</source><translation>'{text}' hat die unbekannte Einheit '{unit}'.</translation></message>
<message><source>'{text}' has to be above 0, or 0 for standstill. `direction` says which way it turns.</source><translation>'{text}' muss größer als 0 sein, oder 0 für Stillstand. Die Drehrichtung steht in `direction`.</translation></message>
<message><source>'{text}' has to be above 0.</source><translation>'{text}' muss größer als 0 sein.</translation></message>
<message><source>'{text}' is ambiguous: its comma may mark thousands or decimals. Write {whole} or {decimal}.</source><translation>'{text}' ist mehrdeutig: Das Komma kann Tausender oder Dezimalstellen abtrennen. Schreiben Sie {whole} oder {decimal}.</translation></message>
<message><source>'{text}' is ambiguous: its point may mark thousands or decimals. Write {whole} or {decimal}.</source><translation>'{text}' ist mehrdeutig: Der Punkt kann Tausender oder Dezimalstellen abtrennen. Schreiben Sie {whole} oder {decimal}.</translation></message>
<message><source>'{text}' is neither true nor false.</source><translation>'{text}' ist weder true noch false.</translation></message>
<message><source>'{text}' is not a proper fraction.</source><translation>'{text}' ist kein echter Bruch.</translation></message>
<message><source>'{text}' is not a whole number.</source><translation>'{text}' ist keine ganze Zahl.</translation></message>
<message><source>'{text}' is outside the possible range, {low:g} to {high:g}.</source><translation>'{text}' liegt außerhalb des möglichen Bereichs von {low:g} bis {high:g}.</translation></message>
<message><source>'{text}' is too large.</source><translation>'{text}' ist zu groß.</translation></message>
<message><source>'{text}' is {given}, not {expected}.</source><translation>'{text}' ist {given}, erwartet wird aber {expected}.</translation></message>
<message><source>'{text}' needs a unit, as in {example}.</source><translation>'{text}' braucht eine Einheit, z. B. {example}.</translation></message>
<message><source>'{text}' needs its scale, as in 280 HB (core) or 650 HV (surface).</source><translation>'{text}' braucht eine Härteskala, z. B. 280 HB (Kern) oder 650 HV (Oberfläche).</translation></message>
<message><source>'{text}' starts with a 0, so YAML would read it as an octal number. Write {number}.</source><translation>'{text}' beginnt mit 0, YAML würde das als Oktalzahl lesen. Schreiben Sie {number}.</translation></message>
<message><source>(assumed)</source><translation>(angenommen)</translation></message>
<message><source>(for the pinion)</source><translation>(für das Ritzel)</translation></message>
<message><source>(for the wheel)</source><translation>(für das Rad)</translation></message>
<message><source>(given)</source><translation>(angegeben)</translation></message>
<message><source>(⚠ unconfirmed)</source><translation>(⚠ unbestätigt)</translation></message>
<message><source>--full adds all warnings and assumptions, forces, shafts, bearings, methods and the calculation.</source><translation>--full ergänzt alle Warnungen und Annahmen, Kräfte, Wellen, Lager, Verfahren und den Rechengang.</translation></message>
<message><source>--full adds all warnings and notes, and every gear, mesh, shaft and bearing.</source><translation>--full ergänzt alle Warnungen und Hinweise sowie alle Zahnräder, Eingriffe, Wellen und Lager.</translation></message>
<message><source>--full adds every pair that was found, and all assumptions.</source><translation>--full ergänzt alle gefundenen Radpaare und alle Annahmen.</translation></message>
<message><source>--motor: '{text}' is neither a name nor keys with values.</source><translation>--motor: '{text}' ist weder ein Name noch eine Folge von Schlüsseln mit Werten.</translation></message>
<message><source>--output would overwrite {file}.</source><translation>--output würde {file} überschreiben.</translation></message>
<message><source>--timeout has to be a number of seconds above 0.</source><translation>--timeout muss eine Zahl von Sekunden größer als 0 sein.</translation></message>
<message><source>0.15 % carbon or free-cutting, untreated</source><translation>0,15 % Kohlenstoff oder Automatenstahl, unbehandelt</translation></message>
<message><source>0.15 % carbon, carburised, with a soft core</source><translation>0,15 % Kohlenstoff, aufgekohlt, mit weichem Kern</translation></message>
<message><source>0.2 % carbon, untreated</source><translation>0,2 % Kohlenstoff, unbehandelt</translation></message>
<message><source>0.20 carbon, case-hardened</source><translation>0,20 % Kohlenstoff, einsatzgehärtet</translation></message>
<message><source>0.20 carbon, untreated</source><translation>0,20 % Kohlenstoff, unbehandelt</translation></message>
<message><source>0.25 % carbon, quenched and tempered to 200 HB (25CrMo4, 4130)</source><translation>0,25 % Kohlenstoff, vergütet auf 200 HB (25CrMo4, 4130)</translation></message>
<message><source>0.35 % carbon, normalised</source><translation>0,35 % Kohlenstoff, normalgeglüht</translation></message>
<message><source>0.4 % carbon, normalised</source><translation>0,4 % Kohlenstoff, normalgeglüht</translation></message>
<message><source>0.4 % carbon, normalised (C45, EN8, 1045)</source><translation>0,4 % Kohlenstoff, normalgeglüht (C45, EN8, 1045)</translation></message>
<message><source>0.4 % carbon, quenched and tempered</source><translation>0,4 % Kohlenstoff, vergütet</translation></message>
<message><source>0.40 carbon alloy, heat-treated</source><translation>0,40 % Kohlenstoff, legiert, vergütet</translation></message>
<message><source>0.40 carbon, heat-treated</source><translation>0,40 % Kohlenstoff, vergütet</translation></message>
<message><source>0.40 carbon, untreated</source><translation>0,40 % Kohlenstoff, unbehandelt</translation></message>
<message><source>0.45 % carbon, with induction- or flame-hardened teeth, roots included</source><translation>0,45 % Kohlenstoff, mit induktions- oder flammgehärteten Zähnen, einschließlich Zahnfuß</translation></message>
<message><source>0.47 times</source><translation>das 0,47-Fache</translation></message>
<message><source>0.55 % carbon, normalised</source><translation>0,55 % Kohlenstoff, normalgeglüht</translation></message>
<message><source>0.55 % carbon, normalised (C55, EN9)</source><translation>0,55 % Kohlenstoff, normalgeglüht (C55, EN9)</translation></message>
<message><source>0.6 times</source><translation>das 0,6-Fache</translation></message>
<message><source>0.7 for reversed bending</source><translation>0,7 bei Wechselbiegung</translation></message>
<message><source>0.7 for reversed bending, as for metals</source><translation>0,7 bei Wechselbiegung, wie bei Metallen</translation></message>
<message><source>0.7 for reversed bending, as in ISO 6336-3</source><translation>0,7 bei Wechselbiegung, wie in ISO 6336-3</translation></message>
<message><source>0.7 times cast nylon, because moulded PA6 reached at most 72 % of PA66 in gear tests</source><translation>das 0,7-Fache von Gusspolyamid, da spritzgegossenes PA6 in Zahnradversuchen höchstens 72 % von PA66 erreichte</translation></message>
<message><source>0.75, fitted to tests of ABS gears</source><translation>0,75, angepasst an Versuche mit Zahnrädern aus ABS</translation></message>
<message><source>0.8 times</source><translation>das 0,8-Fache</translation></message>
<message><source>0.9 times the yield strength, as for keys</source><translation>das 0,9-Fache der Streckgrenze, wie bei Passfedern</translation></message>
<message><source>080A35 normalised</source><translation>080A35 normalgeglüht</translation></message>
<message><source>080A35 surface hardened</source><translation>080A35 randschichtgehärtet</translation></message>
<message><source>1 / sqrt(cos(beta))</source><translation>1 / sqrt(cos(beta))</translation></message>
<message><source>1 bearing</source><translation>1 Lager</translation></message>
<message><source>1 fault</source><translation>1 Fehler</translation></message>
<message><source>1 for a thick rim</source><translation>1 für einen dicken Zahnkranz</translation></message>
<message><source>1 gear</source><translation>1 Zahnrad</translation></message>
<message><source>1 mesh</source><translation>1 Eingriff</translation></message>
<message><source>1 more part fails.</source><translation>1 weiteres Teil hält nicht.</translation></message>
<message><source>1 note</source><translation>1 Hinweis</translation></message>
<message><source>1 open, 2 commercial, 3 precision, 4 extra precision</source><translation>1 offen, 2 handelsüblich, 3 Präzision, 4 Hochpräzision</translation></message>
<message><source>1 shaft</source><translation>1 Welle</translation></message>
<message><source>1 start</source><translation>Gangzahl 1</translation></message>
<message><source>1 start and {wheel:g} teeth</source><translation>1 Gang und {wheel:g} Zähne</translation></message>
<message><source>1 up to 24 h a day; above that, the trend of HPC's speed factors is extended</source><translation>1 bis zu 24 h am Tag; darüber wird der Verlauf der Drehzahlfaktoren von HPC extrapoliert</translation></message>
<message><source>1 warning</source><translation>1 Warnung</translation></message>
<message><source>1 with a fan, and 0 without</source><translation>1 mit Lüfter, 0 ohne</translation></message>
<message><source>1, for teeth that must keep their shape</source><translation>1, für Zähne, die ihre Form behalten müssen</translation></message>
<message><source>1.2 times</source><translation>das 1,2-Fache</translation></message>
<message><source>1.2 times the load</source><translation>das 1,2-Fache der Last</translation></message>
<message><source>1.4 times</source><translation>das 1,4-Fache</translation></message>
<message><source>1.4 times the load</source><translation>das 1,4-Fache der Last</translation></message>
<message><source>1.5, because brands differ and the breaking tests are few</source><translation>1,5, weil sich die Marken unterscheiden und es nur wenige Bruchversuche gibt</translation></message>
<message><source>1/in</source><translation>1/in</translation></message>
<message><source>1/mm</source><translation>1/mm</translation></message>
<message><source>1015 hot rolled</source><translation>1015 warmgewalzt</translation></message>
<message><source>1020 hot rolled</source><translation>1020 warmgewalzt</translation></message>
<message><source>1045 hot rolled</source><translation>1045 warmgewalzt</translation></message>
<message><source>1050 hot rolled</source><translation>1050 warmgewalzt</translation></message>
<message><source>12 if left empty</source><translation>12, wenn leer</translation></message>
<message><source>200 °F, the usual limit for mineral oil</source><translation>200 °F, die übliche Grenze für Mineralöl</translation></message>
<message><source>25CrMo4+QT, the low end of its range</source><translation>25CrMo4+QT, untere Grenze des Bereichs</translation></message>
<message><source>25CrMo4, 1.7218, 4130, SCM430, chromoly</source><translation>25CrMo4, 1.7218, 4130, SCM430, chromoly</translation></message>
<message><source>3.33 MPa for each HB; the steels of Shigley's Table A-20 reach more</source><translation>3,33 MPa je HB; die Stähle in Shigley, Tabelle A-20, erreichen mehr</translation></message>
<message><source>3.5 % nickel</source><translation>3,5 % Nickel</translation></message>
<message><source>3.5 % nickel chromium</source><translation>3,5 % Nickel, mit Chrom</translation></message>
<message><source>304, 304L, S30400, SUS304, SUS304L, X5CrNi18-10, 1.4301, X2CrNi18-9, 1.4307, 304S15, 304S31, EN58E, V2A, 18-8 stainless, A2 stainless</source><translation>304, 304L, S30400, SUS304, SUS304L, X5CrNi18-10, 1.4301, X2CrNi18-9, 1.4307, 304S15, 304S31, EN58E, V2A, 18-8 stainless, A2 stainless</translation></message>
<message><source>316, 316L, 316Ti, S31600, SUS316, SUS316L, X5CrNiMo17-12-2, 1.4401, X2CrNiMo17-12-2, 1.4404, 1.4571, 316S31, EN58J, V4A, A4 stainless, X2CrNiMoN17-13-3, 1.4429, X2CrNiN24-4, X2CrNiN23-4, 1.4362</source><translation>316, 316L, 316Ti, S31600, SUS316, SUS316L, X5CrNiMo17-12-2, 1.4401, X2CrNiMo17-12-2, 1.4404, 1.4571, 316S31, EN58J, V4A, A4 stainless, X2CrNiMoN17-13-3, 1.4429, X2CrNiN24-4, X2CrNiN23-4, 1.4362</translation></message>
<message><source>32CrAlMo7-10, the weakest nitriding steel</source><translation>32CrAlMo7-10, der schwächste Nitrierstahl</translation></message>
<message><source>34 MPa when wet, and 78 MPa when dry</source><translation>nass 34 MPa, trocken 78 MPa</translation></message>
<message><source>36 to 65 MPa</source><translation>36 bis 65 MPa</translation></message>
<message><source>37 MPa in a survey of tests on printed parts</source><translation>37 MPa in einer Übersicht über Versuche an gedruckten Teilen</translation></message>
<message><source>38.8 MPa on FreeCAD's material card</source><translation>38,8 MPa auf der Werkstoffkarte von FreeCAD</translation></message>
<message><source>3D printed</source><translation>3D-gedruckt</translation></message>
<message><source>3D-printed with solid infill</source><translation>3D-gedruckt mit massiver Füllung</translation></message>
<message><source>3D-printed with solid infill, unfilled</source><translation>3D-gedruckt mit massiver Füllung, unverstärkt</translation></message>
<message><source>3D-printed with solid infill, with short carbon or glass fibres</source><translation>3D-gedruckt mit massiver Füllung, mit kurzen Kohle- oder Glasfasern</translation></message>
<message><source>3D-printed with solid infill, without continuous fibres</source><translation>3D-gedruckt mit massiver Füllung, ohne Endlosfasern</translation></message>
<message><source>4 or more walls</source><translation>4 oder mehr Wände</translation></message>
<message><source>45 MPa, the yield strength of PA6</source><translation>45 MPa, die Streckgrenze von PA6</translation></message>
<message><source>5 % nickel</source><translation>5 % Nickel</translation></message>
<message><source>55 MPa in a survey of tests on printed parts</source><translation>55 MPa in einer Übersicht über Versuche an gedruckten Teilen</translation></message>
<message><source>6 V with a gearbox of 48:1</source><translation>6 V mit Getriebe 48:1</translation></message>
<message><source>7075, 7075-T6, 7075-T651, A7075, A7075-T6, AlZn5.5MgCu, AlZnMgCu1.5, 3.4365, Ergal</source><translation>7075, 7075-T6, 7075-T651, A7075, A7075-T6, AlZn5.5MgCu, AlZnMgCu1.5, 3.4365, Ergal</translation></message>
<message><source>722M24 S nitrided</source><translation>722M24 S nitriert</translation></message>
<message><source>A PDF can be made only in FreeCAD's window. Save an .html file, and print it from a browser.</source><translation>Ein PDF lässt sich nur im Fenster von FreeCAD erzeugen. Speichern Sie eine .html-Datei und drucken Sie sie aus einem Browser.</translation></message>
<message><source>A bearing has a fault that must be mended first.</source><translation>Ein Lager hat einen Fehler, der zuerst behoben werden muss.</translation></message>
<message><source>A bearing whose type is not given is a deep-groove ball bearing.</source><translation>Ein Lager ohne Angabe der Bauart ist ein Rillenkugellager.</translation></message>
<message><source>A case with its own speed, direction, peak or motor keeps it.</source><translation>Hat ein Lastfall eigene Angaben zu Drehzahl, Richtung, Spitze oder Motor, behält er sie.</translation></message>
<message><source>A continuous temperature below the softening point, recalled and not checked</source><translation>Eine Dauertemperatur unter dem Erweichungspunkt, aus dem Gedächtnis und nicht geprüft</translation></message>
<message><source>A cross hole without a size is given {share:.0%} of the shaft's diameter.</source><translation>Eine Querbohrung ohne Maß erhält {share:.0%} des Wellendurchmessers.</translation></message>
<message><source>A current limit, and the figures of the motor's data sheet.</source><translation>Eine Stromgrenze und die Werte aus dem Datenblatt des Motors.</translation></message>
<message><source>A cutter with this z_0 and x_0 cannot mesh with {gear:part}.</source><translation>Ein Schneidrad mit diesen Werten für z_0 und x_0 kann nicht mit {gear:part} kämmen.</translation></message>
<message><source>A data sheet's value, recalled and not checked</source><translation>Ein Datenblattwert, aus dem Gedächtnis und nicht geprüft</translation></message>
<message><source>A designation looks like 6205-2RS.</source><translation>Ein Kurzzeichen sieht so aus: 6205-2RS.</translation></message>
<message><source>A field is disabled if every case has its own value.</source><translation>Ein Feld ist gesperrt, wenn jeder Lastfall einen eigenen Wert hat.</translation></message>
<message><source>A flat without a size is taken to leave {share:.0%} of the diameter.</source><translation>Bei einer Abflachung ohne Maß wird angenommen, dass {share:.0%} des Durchmessers bleiben.</translation></message>
<message><source>A force of {force:N} on one flank gives {gear:part} a tension of up to {tension:MPa} and a compression of up to {compression:MPa}.</source><translation>Eine Kraft von {force:N} auf eine Flanke erzeugt in {gear:part} Zugspannungen bis {tension:MPa} und Druckspannungen bis {compression:MPa}.</translation></message>
<message><source>A formula is given in symbols where it is first used.</source><translation>Eine Formel steht dort in Formelzeichen, wo sie zuerst verwendet wird.</translation></message>
<message><source>A gear is rated with its mate. Add the mate to the document, or declare it with Set Gear Data.</source><translation>Ein Zahnrad wird mit seinem Gegenrad nachgerechnet. Fügen Sie das Gegenrad dem Dokument hinzu, oder definieren Sie es mit Verzahnungsdaten festlegen.</translation></message>
<message><source>A gear is rated with its mate. Give the file of the mate as well, or type both gears into a job file.</source><translation>Ein Zahnrad wird mit seinem Gegenrad nachgerechnet. Geben Sie auch die Datei des Gegenrads an, oder tragen Sie beide Zahnräder in eine Auftragsdatei ein.</translation></message>
<message><source>A hub without a material, such as a coupling's, is taken to be as strong as its shaft.</source><translation>Eine Nabe ohne Angabe des Werkstoffs, etwa die einer Kupplung, wird als ebenso fest wie ihre Welle angenommen.</translation></message>
<message><source>A job can only describe involute teeth, so it cannot hold {gears:list}. Rate the model itself.</source><translation>Ein Auftrag kann nur Evolventenzähne beschreiben und daher {gears:list} nicht aufnehmen. Rechnen Sie das Modell selbst nach.</translation></message>
<message><source>A job is the path of a file or a dictionary, not {given}.</source><translation>Ein Auftrag ist ein Dateipfad oder ein Dictionary, nicht {given}.</translation></message>
<message><source>A job knows only a plain bore. It leaves out the keyways, holes, webs and free rims of {gears:list}, so it may rate the roots as stronger than they are in the model.</source><translation>Ein Auftrag kennt nur eine glatte Bohrung. Er lässt Passfedernuten, Löcher, Stege und freie Zahnkränze von {gears:list} weg und kann die Zahnfüße daher fester bewerten, als sie im Modell sind.</translation></message>
<message><source>A key has round ends, which carry no load.</source><translation>Eine Passfeder hat runde Enden, die nicht tragen.</translation></message>
<message><source>A key takes the sizes that are not given from DIN 6885.</source><translation>Nicht angegebene Maße einer Passfeder stammen aus DIN 6885.</translation></message>
<message><source>A key with a width in inches is as high as it is wide, and half of it lies in the shaft.</source><translation>Eine Passfeder mit einer Breite in Zoll ist so hoch wie breit und liegt zur Hälfte in der Welle.</translation></message>
<message><source>A key without a material is of cold-drawn C45.</source><translation>Eine Passfeder ohne Angabe des Werkstoffs besteht aus kaltgezogenem C45.</translation></message>
<message><source>A keyway without a length is {diameters:g} diameters long, or as long as its step.</source><translation>Eine Passfedernut ohne Längenangabe ist {diameters:g} Durchmesser lang oder so lang wie ihr Wellenabschnitt.</translation></message>
<message><source>A life is a cautious lower bound, and not a forecast. Real gears lasted 3 to 40 times longer.</source><translation>Eine Lebensdauer ist eine vorsichtige Untergrenze und keine Vorhersage. Reale Zahnräder hielten 3- bis 40-mal so lange.</translation></message>
<message><source>A life of {life:hours} is assumed.</source><translation>Angenommen wird eine Lebensdauer von {life:hours}.</translation></message>
<message><source>A life of {life:hours} is wanted.</source><translation>Gefordert ist eine Lebensdauer von {life:hours}.</translation></message>
<message><source>A life of {life}</source><translation>Lebensdauer von {life}</translation></message>
<message><source>A limit is in the way.</source><translation>Eine Grenze steht im Weg.</translation></message>
<message><source>A material without a given quality has the quality MQ, which an experienced maker reaches.</source><translation>Ein Werkstoff ohne Angabe der Qualität hat die Qualität MQ, die ein erfahrener Hersteller erreicht.</translation></message>
<message><source>A metal gear that meshes with a plastic gear is as stiff as steel.</source><translation>Ein Metallzahnrad im Eingriff mit einem Kunststoffzahnrad ist so steif wie Stahl.</translation></message>
<message><source>A method reads only the conditions that its standard has.</source><translation>Ein Verfahren verwendet nur die Bedingungen, die seine Norm kennt.</translation></message>
<message><source>A model does not show a tip relief. Give it as the factor C_a of ISO 6336.</source><translation>Ein Modell zeigt keine Kopfrücknahme. Geben Sie sie als Faktor C_a der ISO 6336 an.</translation></message>
<message><source>A model does not show a tip relief. Give the factors C_a and grade of ISO 6336.</source><translation>Ein Modell zeigt keine Kopfrücknahme. Geben Sie die Faktoren C_a und grade der ISO 6336 an.</translation></message>
<message><source>A number of planets is given, but GearLoad found no sun, planet and ring that fit together.</source><translation>Eine Zahl von Planetenrädern ist angegeben, aber GearLoad hat keinen passenden Satz aus Sonnenrad, Planetenrad und Hohlrad gefunden.</translation></message>
<message><source>A pin bends along its length, which a cut across the axis does not show.</source><translation>Ein Bolzen biegt sich über seine Länge. Ein Schnitt quer zur Achse zeigt das nicht.</translation></message>
<message><source>A pinion without bearings overhangs by one face width, on a span of two face widths.</source><translation>Ein Ritzel ohne Lager kragt um eine Zahnbreite aus, bei einem Lagerabstand von zwei Zahnbreiten.</translation></message>
<message><source>A pinion without bearings sits a quarter of the way along a span of three face widths.</source><translation>Ein Ritzel ohne Lager sitzt bei einem Viertel eines Lagerabstands von drei Zahnbreiten.</translation></message>
<message><source>A pinion's shaft is {ratio:g} times as thick as the pinion.</source><translation>Eine Ritzelwelle ist {ratio:g}-mal so dick wie das Ritzel.</translation></message>
<message><source>A plain bush is rated by its size and its material.</source><translation>Eine Gleitbuchse wird anhand ihrer Größe und ihres Werkstoffs nachgerechnet.</translation></message>
<message><source>A plane cut cannot tell how the thin rim of {gear:part} is supported across its face. The worst cut is rated, and at least ISO's rim factor applies.</source><translation>Ein ebener Schnitt zeigt nicht, wie der dünne Zahnkranz von {gear:part} über die Zahnbreite gestützt ist. Der ungünstigste Schnitt wird nachgerechnet, und es gilt mindestens der Kranzdickenfaktor nach ISO.</translation></message>
<message><source>A planet has the mass of a disc, from its bearing to its reference circle.</source><translation>Ein Planetenrad hat die Masse einer Scheibe, die vom Lager bis zum Teilkreis reicht.</translation></message>
<message><source>A public comparison of plastic rods, the low end of the range</source><translation>Ein öffentlicher Vergleich von Kunststoffrundstäben, untere Grenze des Bereichs</translation></message>
<message><source>A quarter of the module, and at least the limit for metal gears</source><translation>Ein Viertel des Moduls, mindestens aber der Grenzwert für Metallzahnräder</translation></message>
<message><source>A report is made from results. For an analysis object, pass results(analysis).</source><translation>Ein Bericht entsteht aus Ergebnissen. Übergeben Sie für ein Analyseobjekt results(analysis).</translation></message>
<message><source>A ring groove in a diameter of {diameter:.4g mm} is taken to be {depth:.3g mm} deep and {width:.3g mm} wide, with a fillet of {radius:.2g mm}.</source><translation>Eine Ringnut in einem Durchmesser von {diameter:.4g mm} wird mit {depth:.3g mm} Tiefe, {width:.3g mm} Breite und einer Ausrundung von {radius:.2g mm} angenommen.</translation></message>
<message><source>A ring needs more teeth than its pinion, but the ring has {ring_teeth:g} and the pinion has {pinion_teeth:g}.</source><translation>Ein Hohlrad braucht mehr Zähne als sein Ritzel, doch das Hohlrad hat {ring_teeth:g} und das Ritzel {pinion_teeth:g}.</translation></message>
<message><source>A ring's rim is at least 3.5 modules thick.</source><translation>Der Zahnkranz eines Hohlrads ist mindestens 3,5 Moduln dick.</translation></message>
<message><source>A set screw cannot be tightened fully in plastic, and no figure says what it then holds. A flat, a pin or a metal hub can be checked.</source><translation>Ein Gewindestift lässt sich in Kunststoff nicht voll anziehen, und es gibt keinen Wert dafür, was er dann hält. Eine Abflachung, ein Querstift oder eine Metallnabe lässt sich prüfen.</translation></message>
<message><source>A set screw has a cup point of alloy steel, and is fully tightened.</source><translation>Ein Gewindestift hat eine Ringschneide aus legiertem Stahl und ist voll angezogen.</translation></message>
<message><source>A shaft has a fault that must be mended first.</source><translation>Eine Welle hat einen Fehler, der zuerst behoben werden muss.</translation></message>
<message><source>A shaft needs at least two. An axle that stands still is `fixed`.</source><translation>Eine Welle braucht mindestens zwei. Eine stillstehende Achse ist `fixed`.</translation></message>
<message><source>A shaft needs two radial bearings to carry a force, a chain or a belt, and this one has {count}. Give its `bearings`. To rate one bearing alone, leave out the shaft, and put the loads at the bearing's place.</source><translation>Eine Welle braucht zwei Radiallager, um eine Kraft, eine Kette oder einen Riemen zu tragen; diese hat {count}. Geben Sie ihre Lager unter `bearings` an. Um ein einzelnes Lager nachzurechnen, lassen Sie die Welle weg und setzen Sie die Lasten an die Lagerstelle.</translation></message>
<message><source>A shaft of {material} has a hard layer, so it gets no static support against yield.</source><translation>Eine Welle aus {material} hat eine harte Randschicht. Daher wird keine statische Stützwirkung gegen Fließen angesetzt.</translation></message>
<message><source>A shaft of {steel} is taken to be {condition:term}, as in DIN 743.</source><translation>Eine Welle aus {steel} wird als {condition:term} angenommen, wie in DIN 743.</translation></message>
<message><source>A shaft with a flat or a hexagon is rated as the largest round shaft inside that outline.</source><translation>Eine Welle mit Abflachung oder Sechskant wird als die größte runde Welle nachgerechnet, die in diese Kontur passt.</translation></message>
<message><source>A shaft without a given roughness has Rz {Rz:g µm}.</source><translation>Eine Welle ohne Angabe der Rauheit hat Rz {Rz:g µm}.</translation></message>
<message><source>A shaft without a material is taken to be of {material:term}: {about:term}.</source><translation>Für eine Welle ohne Angabe des Werkstoffs wird {material:term} angenommen: {about:term}.</translation></message>
<message><source>A shoulder that is sharp or has no radius is given a fillet of {share:.0%} of its smaller diameter, and at least {least:g mm}.</source><translation>Ein Absatz, der scharf ist oder keinen Radius hat, erhält eine Ausrundung von {share:.0%} seines kleineren Durchmessers, mindestens aber {least:g mm}.</translation></message>
<message><source>A spline does not slide, has no chamfers, and may bear 0.9 times the yield strength of its metal, as a key may. Its wear is not checked.</source><translation>Eine Profilwelle gleitet nicht, hat keine Fasen und darf wie eine Passfeder mit dem 0,9-Fachen der Streckgrenze ihres Metalls belastet werden. Ihr Verschleiß wird nicht geprüft.</translation></message>
<message><source>A stepper has little torque above {top:rpm}, and may not reach {speed:rpm}.</source><translation>Ein Schrittmotor hat über {top:rpm} wenig Drehmoment und erreicht {speed:rpm} möglicherweise nicht.</translation></message>
<message><source>A survey of tests on printed parts</source><translation>Eine Übersicht über Versuche an gedruckten Teilen</translation></message>
<message><source>A sweep rates every gear as a solid blank.</source><translation>Eine Variantenrechnung rechnet jedes Zahnrad als Vollrad nach.</translation></message>
<message><source>A sweep rates only the teeth.</source><translation>Eine Variantenrechnung rechnet nur die Zähne nach.</translation></message>
<message><source>A swing, or a stroke with its unit.</source><translation>Ein Schwenkwinkel oder ein Hub mit Einheit.</translation></message>
<message><source>A thicker rim is not enough.</source><translation>Ein dickerer Zahnkranz reicht nicht aus.</translation></message>
<message><source>A tooth of {part:part} can break off under the highest load.</source><translation>Ein Zahn von {part:part} kann unter der höchsten Last abbrechen.</translation></message>
<message><source>A typed amount, speed or peak torque replaces that of the motor.</source><translation>Eine eingegebene Last, Drehzahl oder ein Spitzendrehmoment ersetzt den Wert des Motors.</translation></message>
<message><source>A unit for STL files is given, but no file is an STL file. Other files state their unit.</source><translation>Eine Einheit für STL-Dateien ist angegeben, aber keine Datei ist eine STL-Datei. Andere Dateien nennen ihre Einheit selbst.</translation></message>
<message><source>A usual guide value</source><translation>Üblicher Richtwert</translation></message>
<message><source>A worm's angle follows from its diameter. A bevel gear uses `spiral_angle`.</source><translation>Der Winkel einer Schnecke folgt aus ihrem Durchmesser. Für ein Kegelrad gilt `spiral_angle`.</translation></message>
<message><source>A {kind:term} has no number of flats, screws or teeth. Clear that field.</source><translation>Die Verbindungsart {kind:term} hat keine Anzahl von Flächen, Stiften oder Zähnen. Leeren Sie dieses Feld.</translation></message>
<message><source>A {kind:term} pulls its shaft with {factor:g} times the force that carries the torque.</source><translation>{kind:term}: Der Zug an der Welle ist {factor:g}-mal so groß wie die Kraft, die das Drehmoment überträgt.</translation></message>
<message><source>A {kind:term} takes only these sizes: {sizes:list}.</source><translation>Die Verbindungsart {kind:term} hat nur diese Maße: {sizes:list}.</translation></message>
<message><source>AGMA</source><translation>AGMA</translation></message>
<message><source>AGMA 2001; 0.8 for gears that are adjusted or lapped</source><translation>AGMA 2001; 0,8 für eingestellte oder geläppte Zahnräder</translation></message>
<message><source>AGMA 2003 rates the teeth for fewer than one failure in 100 (R).</source><translation>Nach AGMA 2003 werden die Zähne für weniger als einen Ausfall von 100 nachgerechnet (R).</translation></message>
<message><source>AGMA 2003 takes steel as grade 1, or as grade 2 if its quality is ME (material_grade).</source><translation>Nach AGMA 2003 gilt für Stahl die Güteklasse 1, bei Werkstoffqualität ME die Güteklasse 2 (material_grade).</translation></message>
<message><source>AGMA 2003 takes the gears as no hotter than 120 °C (theta).</source><translation>Nach AGMA 2003 wird angenommen, dass die Zahnräder nicht wärmer als 120 °C sind (theta).</translation></message>
<message><source>AGMA 2003 takes the roots of {gear:part} as hardened.</source><translation>Nach AGMA 2003 gelten die Zahnfüße von {gear:part} als gehärtet.</translation></message>
<message><source>AGMA 2003 takes the roots of {gear:part} as soft.</source><translation>Nach AGMA 2003 gelten die Zahnfüße von {gear:part} als ungehärtet.</translation></message>
<message><source>AGMA 2003's chart, as digitised in pydome</source><translation>Diagramm der AGMA 2003, wie in pydome digitalisiert</translation></message>
<message><source>AGMA 2003's stress cycle curves for carburised steel also serve the other metals.</source><translation>Die Lebensdauerlinien der AGMA 2003 für einsatzgehärteten Stahl werden auch für die anderen Metalle verwendet.</translation></message>
<message><source>AGMA 2003, Figure 5</source><translation>AGMA 2003, Bild 5</translation></message>
<message><source>AGMA 2003, Figure 6</source><translation>AGMA 2003, Bild 6</translation></message>
<message><source>AGMA 2003, Figure 6: 0.9, or 0.8 for critical service</source><translation>AGMA 2003, Bild 6: 0,9, oder 0,8 für kritischen Einsatz</translation></message>
<message><source>AGMA 2003, clause 10</source><translation>AGMA 2003, Abschnitt 10</translation></message>
<message><source>AGMA 2003, clause 10; from Q_v</source><translation>AGMA 2003, Abschnitt 10; aus Q_v</translation></message>
<message><source>AGMA 2003, clause 10; from the accuracy</source><translation>AGMA 2003, Abschnitt 10; aus der Verzahnungsqualität</translation></message>
<message><source>AGMA 2003, clause 11</source><translation>AGMA 2003, Abschnitt 11</translation></message>
<message><source>AGMA 2003, clause 12</source><translation>AGMA 2003, Abschnitt 12</translation></message>
<message><source>AGMA 2003, clause 12; from the mounting</source><translation>AGMA 2003, Abschnitt 12; aus der Lagerung</translation></message>
<message><source>AGMA 2003, clause 13; from the crowning</source><translation>AGMA 2003, Abschnitt 13; aus der Balligkeit</translation></message>
<message><source>AGMA 2003, clause 14</source><translation>AGMA 2003, Abschnitt 14</translation></message>
<message><source>AGMA 2003, clause 17</source><translation>AGMA 2003, Abschnitt 17</translation></message>
<message><source>AGMA 2003, clause 18</source><translation>AGMA 2003, Abschnitt 18</translation></message>
<message><source>AGMA 2003, clause 19</source><translation>AGMA 2003, Abschnitt 19</translation></message>
<message><source>AGMA 2003, clause 19; as a fraction</source><translation>AGMA 2003, Abschnitt 19; als Dezimalbruch</translation></message>
<message><source>AGMA 2003, clause 20</source><translation>AGMA 2003, Abschnitt 20</translation></message>
<message><source>AGMA 2003, clause 21</source><translation>AGMA 2003, Abschnitt 21</translation></message>
<message><source>AGMA 2003, clause 21: 1, 2 or 3</source><translation>AGMA 2003, Abschnitt 21: 1, 2 oder 3</translation></message>
<message><source>AGMA 2003, clause 21: {material:term}</source><translation>AGMA 2003, Abschnitt 21: {material:term}</translation></message>
<message><source>AGMA 2003, equation 1</source><translation>AGMA 2003, Gleichung 1</translation></message>
<message><source>AGMA 2003, equation 2</source><translation>AGMA 2003, Gleichung 2</translation></message>
<message><source>AGMA 2003, equation 5</source><translation>AGMA 2003, Gleichung 5</translation></message>
<message><source>AGMA 2003, equation 6</source><translation>AGMA 2003, Gleichung 6</translation></message>
<message><source>AGMA 2003, from the shocks</source><translation>AGMA 2003, aus den Stößen</translation></message>
<message><source>AGMA 2101 Table 12</source><translation>AGMA 2101 Tabelle 12</translation></message>
<message><source>AGMA 2101 Table 13</source><translation>AGMA 2101 Tabelle 13</translation></message>
<message><source>AGMA 2101 Table 14; 1 for 99 %</source><translation>AGMA 2101 Tabelle 14; 1 für 99 %</translation></message>
<message><source>AGMA 2101 Table 2</source><translation>AGMA 2101 Tabelle 2</translation></message>
<message><source>AGMA 2101 Table 2 and eq. 26</source><translation>AGMA 2101 Tabelle 2 und Gl. 26</translation></message>
<message><source>AGMA 2101 eq. 21</source><translation>AGMA 2101 Gl. 21</translation></message>
<message><source>AGMA 2101 eq. 22</source><translation>AGMA 2101 Gl. 22</translation></message>
<message><source>AGMA 2101 eq. 22, from A_v</source><translation>AGMA 2101 Gl. 22, aus A_v</translation></message>
<message><source>AGMA 2101 eq. 27 to 29</source><translation>AGMA 2101 Gl. 27 bis 29</translation></message>
<message><source>AGMA 2101 eq. 32 to 34</source><translation>AGMA 2101 Gl. 32 bis 34</translation></message>
<message><source>AGMA 2101 eq. 35</source><translation>AGMA 2101 Gl. 35</translation></message>
<message><source>AGMA 2101, from the pinion's position</source><translation>AGMA 2101, aus der Lage des Ritzels</translation></message>
<message><source>AGMA 2101: 1, 2 or 3</source><translation>AGMA 2101: 1, 2 oder 3</translation></message>
<message><source>AGMA 2101: {material:term}, grade {grade}</source><translation>AGMA 2101: {material:term}, Güteklasse {grade}</translation></message>
<message><source>AGMA 2101: {material:term}, {iron:term}, the low end of its range</source><translation>AGMA 2101: {material:term}, {iron:term}, untere Grenze des Bereichs</translation></message>
<message><source>AGMA 2101; 0.8 for crowned teeth</source><translation>AGMA 2101; 0,8 für ballige Zähne</translation></message>
<message><source>AGMA 2101; 1 for a thick rim</source><translation>AGMA 2101; 1 für einen dicken Zahnkranz</translation></message>
<message><source>AGMA 2101; 1 up to 120 °C</source><translation>AGMA 2101; 1 bis zu 120 °C</translation></message>
<message><source>AGMA 2101; from the accuracy, or 17 - Q_v</source><translation>AGMA 2101; aus der Verzahnungsqualität oder 17 - Q_v</translation></message>
<message><source>AGMA 6134 Table 3</source><translation>AGMA 6134 Tabelle 3</translation></message>
<message><source>AGMA 6134 Table 4</source><translation>AGMA 6134 Tabelle 4</translation></message>
<message><source>AGMA 6134 Table 5</source><translation>AGMA 6134 Tabelle 5</translation></message>
<message><source>AGMA 6134 Table 6</source><translation>AGMA 6134 Tabelle 6</translation></message>
<message><source>AGMA 6134 Table 6, at 0 rpm</source><translation>AGMA 6134 Tabelle 6, bei 0 1/min</translation></message>
<message><source>AGMA 6134 Table 7: mineral 1, PAO 0.85, PAG 0.65</source><translation>AGMA 6134 Tabelle 7: Mineralöl 1; PAO 0,85; PAG 0,65</translation></message>
<message><source>AGMA 6134 Table 7: mineral 1, PAO 1.1, PAG 1.21</source><translation>AGMA 6134 Tabelle 7: Mineralöl 1; PAO 1,1; PAG 1,21</translation></message>
<message><source>AGMA 6134 Table A.1</source><translation>AGMA 6134 Tabelle A.1</translation></message>
<message><source>AGMA 6134 eq. 1</source><translation>AGMA 6134 Gl. 1</translation></message>
<message><source>AGMA 6134 eq. 11: at most two thirds of the worm's diameter</source><translation>AGMA 6134 Gl. 11: höchstens zwei Drittel des Schneckendurchmessers</translation></message>
<message><source>AGMA 6134 eq. 12</source><translation>AGMA 6134 Gl. 12</translation></message>
<message><source>AGMA 6134 eq. 13</source><translation>AGMA 6134 Gl. 13</translation></message>
<message><source>AGMA 6134 eq. 14, unless the friction of the mesh is given</source><translation>AGMA 6134 Gl. 14, sofern die Reibung des Eingriffs nicht angegeben ist</translation></message>
<message><source>AGMA 6134 eq. 15</source><translation>AGMA 6134 Gl. 15</translation></message>
<message><source>AGMA 6134 eq. 17</source><translation>AGMA 6134 Gl. 17</translation></message>
<message><source>AGMA 6134 eq. 19</source><translation>AGMA 6134 Gl. 19</translation></message>
<message><source>AGMA 6134 eq. 20</source><translation>AGMA 6134 Gl. 20</translation></message>
<message><source>AGMA 6134 eq. 21</source><translation>AGMA 6134 Gl. 21</translation></message>
<message><source>AGMA 6134 eq. 22</source><translation>AGMA 6134 Gl. 22</translation></message>
<message><source>AGMA 6134 eq. 23</source><translation>AGMA 6134 Gl. 23</translation></message>
<message><source>AGMA 6134 eq. 24</source><translation>AGMA 6134 Gl. 24</translation></message>
<message><source>AGMA 6134 eq. 24 and 25, at rest</source><translation>AGMA 6134 Gl. 24 und 25, im Stillstand</translation></message>
<message><source>AGMA 6134 eq. 25</source><translation>AGMA 6134 Gl. 25</translation></message>
<message><source>AGMA 6134 eq. 26</source><translation>AGMA 6134 Gl. 26</translation></message>
<message><source>AGMA 6134 eq. 6</source><translation>AGMA 6134 Gl. 6</translation></message>
<message><source>AGMA 6134 eq. 7</source><translation>AGMA 6134 Gl. 7</translation></message>
<message><source>AGMA 6134 eq. 8</source><translation>AGMA 6134 Gl. 8</translation></message>
<message><source>AGMA 6134 eq. 9</source><translation>AGMA 6134 Gl. 9</translation></message>
<message><source>AGMA 908 eq. 3.24 to 3.26</source><translation>AGMA 908 Gl. 3.24 bis 3.26</translation></message>
<message><source>AGMA 908 eq. 4.1</source><translation>AGMA 908 Gl. 4.1</translation></message>
<message><source>AGMA 908 eq. 4.8</source><translation>AGMA 908 Gl. 4.8</translation></message>
<message><source>AGMA 908 eq. 5.1</source><translation>AGMA 908 Gl. 5.1</translation></message>
<message><source>AGMA 908 eq. 5.62</source><translation>AGMA 908 Gl. 5.62</translation></message>
<message><source>AGMA 908 eq. 5.68</source><translation>AGMA 908 Gl. 5.68</translation></message>
<message><source>AGMA 908 eq. 5.72</source><translation>AGMA 908 Gl. 5.72</translation></message>
<message><source>AGMA 908 eq. 5.73</source><translation>AGMA 908 Gl. 5.73</translation></message>
<message><source>AGMA 908 eq. 5.78</source><translation>AGMA 908 Gl. 5.78</translation></message>
<message><source>AGMA 908 finds no critical section in the root of {gear:part}.</source><translation>AGMA 908 findet im Zahnfuß von {gear:part} keinen kritischen Querschnitt.</translation></message>
<message><source>AGMA 908 has no J for internal gears. The teeth of {gear:part} are rated as those of a rack, which are thinner at the root.</source><translation>AGMA 908 hat kein J für Hohlräder. Die Zähne von {gear:part} werden wie die einer Zahnstange nachgerechnet, die am Zahnfuß dünner sind.</translation></message>
<message><source>AGMA's allowable stresses in Shigley's Tables 14-4 and 14-7, from a secondary source</source><translation>Zulässige Spannungen der AGMA in Shigley, Tabellen 14-4 und 14-7, aus einer Sekundärquelle</translation></message>
<message><source>AGMA's sand-cast bronze, scaled by the stresses of The Tribology Handbook</source><translation>Sandgussbronze der AGMA, umgerechnet mit den Spannungen aus The Tribology Handbook</translation></message>
<message><source>About the other methods</source><translation>Zu den anderen Verfahren</translation></message>
<message><source>Above {speed:g m/s}, the oil is sprayed on the teeth.</source><translation>Über {speed:g m/s} wird das Öl auf die Zähne gespritzt.</translation></message>
<message><source>Accuracy</source><translation>Genauigkeit</translation></message>
<message><source>Accuracy grades run from {least} to {most}.</source><translation>Die Verzahnungsqualitäten reichen von {least} bis {most}.</translation></message>
<message><source>Add</source><translation>Hinzufügen</translation></message>
<message><source>Add a second key opposite {key:part}.</source><translation>Fügen Sie gegenüber {key:part} eine zweite Passfeder hinzu.</translation></message>
<message><source>Add a second one that faces the other way.</source><translation>Fügen Sie ein zweites, spiegelbildlich eingebautes Lager hinzu.</translation></message>
<message><source>Add a second thrust bearing. A double-direction bearing is entered as two.</source><translation>Fügen Sie ein zweites Axiallager hinzu. Ein zweiseitig wirkendes Lager wird als zwei Lager eingegeben.</translation></message>
<message><source>Add bearing</source><translation>Lager hinzufügen</translation></message>
<message><source>Add results spreadsheet</source><translation>Ergebnistabelle hinzufügen</translation></message>
<message><source>Add your own materials in {file}</source><translation>Ergänzen Sie eigene Werkstoffe in {file}</translation></message>
<message><source>After the change, FreeCAD cannot build {labels:list}.</source><translation>Nach der Änderung kann FreeCAD {labels:list} nicht erzeugen.</translation></message>
<message><source>After the change, GearLoad no longer finds the teeth of {gears:parts or}.</source><translation>Nach der Änderung findet GearLoad die Zähne von {gears:parts or} nicht mehr.</translation></message>
<message><source>Against breaking, the peak must also fall to {peak}: limit the current, or take a weaker motor.</source><translation>Damit nichts bricht, muss auch die Lastspitze auf {peak} sinken: Begrenzen Sie den Strom oder nehmen Sie einen schwächeren Motor.</translation></message>
<message><source>Air at {air:g °C} is too warm for {material:term}, which may be used only below {limit:g °C}.</source><translation>Luft mit {air:g °C} ist zu warm für diesen Werkstoff ({material:term}). Er darf nur unter {limit:g °C} eingesetzt werden.</translation></message>
<message><source>Air temperature, °C</source><translation>Lufttemperatur, °C</translation></message>
<message><source>Al</source><translation>Al</translation></message>
<message><source>Al bronze, nickel aluminium bronze, CuAl10Fe5Ni5, CuAl10Fe5Ni5-C, CuAl10Ni, CC333G, 2.0975, CuAl10Ni5Fe4, CW307G, 2.0966, AB2, CA104, C95400, C954, C95500, C63000, CAC703</source><translation>Al bronze, nickel aluminium bronze, CuAl10Fe5Ni5, CuAl10Fe5Ni5-C, CuAl10Ni, CC333G, 2.0975, CuAl10Ni5Fe4, CW307G, 2.0966, AB2, CA104, C95400, C954, C95500, C63000, CAC703</translation></message>
<message><source>Alias</source><translation>Alias</translation></message>
<message><source>All day at work</source><translation>Den ganzen Arbeitstag</translation></message>
<message><source>All forces</source><translation>Alle Kräfte</translation></message>
<message><source>All methods</source><translation>Alle Verfahren</translation></message>
<message><source>Allowable</source><translation>Zulässig</translation></message>
<message><source>Allowable deflection at {part:part}</source><translation>Zulässige Durchbiegung bei {part:part}</translation></message>
<message><source>Allowable slope at {part:part}</source><translation>Zulässige Neigung bei {part:part}</translation></message>
<message><source>Allowable torque</source><translation>Zulässiges Drehmoment</translation></message>
<message><source>Allowable twist</source><translation>Zulässige Verdrehung</translation></message>
<message><source>Also read the assumptions below.</source><translation>Lesen Sie auch die Annahmen unten.</translation></message>
<message><source>Also read the warnings and the assumptions below.</source><translation>Lesen Sie auch die Warnungen und Annahmen unten.</translation></message>
<message><source>Aluminium</source><translation>Aluminium</translation></message>
<message><source>An `oil` counts for all gears of the drive, but its plastic gears run dry now.</source><translation>Die Angabe `oil` gilt für alle Zahnräder des Getriebes, doch dessen Kunststoffzahnräder laufen jetzt trocken.</translation></message>
<message><source>An added mesh needs two different gears.</source><translation>Ein hinzugefügter Eingriff braucht zwei verschiedene Zahnräder.</translation></message>
<message><source>An axle carries no torque.</source><translation>Eine Achse überträgt kein Drehmoment.</translation></message>
<message><source>An axle that is `fixed` carries no torque. Give each of its loads as a `force`.</source><translation>Eine Achse mit `fixed` überträgt kein Drehmoment. Geben Sie jede ihrer Lasten als `force` an.</translation></message>
<message><source>An expression keeps {gear:part} from moving into mesh. These joints hold it: {joint}.</source><translation>Ein Ausdruck verhindert, dass {gear:part} in Eingriff gebracht wird. Diese Verbindungen halten das Zahnrad fest: {joint}.</translation></message>
<message><source>An extra load (`loads` or `shaft_loads`) on {shaft:shaft} has no effect. That shaft has no bearings.</source><translation>Eine Zusatzlast (`loads` oder `shaft_loads`) auf {shaft:shaft} hat keine Wirkung. Diese Welle hat keine Lager.</translation></message>
<message><source>An hour or two a day</source><translation>Ein bis zwei Stunden am Tag</translation></message>
<message><source>An input of {label} cannot be read: {cause}</source><translation>Eine Eingabe von {label} lässt sich nicht lesen: {cause}</translation></message>
<message><source>An internal gear needs more teeth than its pinion.</source><translation>Ein Hohlrad braucht mehr Zähne als sein Ritzel.</translation></message>
<message><source>An iron wheel may seize above a sliding speed of about {limit:g m/s}. No source confirms this limit.</source><translation>Ein Rad aus Gusseisen kann über einer Gleitgeschwindigkeit von etwa {limit:g m/s} fressen. Keine Quelle bestätigt diese Grenze.</translation></message>
<message><source>Analysis</source><translation>Analyse</translation></message>
<message><source>Angle of a sector, °</source><translation>Segmentwinkel, °</translation></message>
<message><source>Another object decides its position.</source><translation>Ein anderes Objekt bestimmt die Position des Zahnrads.</translation></message>
<message><source>Anticlockwise</source><translation>Gegen Uhrzeigersinn</translation></message>
<message><source>Any one of these would hold</source><translation>Mit jeder dieser Änderungen würde es halten</translation></message>
<message><source>Applied load</source><translation>Wirkende Last</translation></message>
<message><source>Apply</source><translation>Anwenden</translation></message>
<message><source>Apply cannot change a worm pair. Enter its dimensions in the model yourself.</source><translation>Anwenden kann ein Schneckenradpaar nicht ändern. Tragen Sie die Maße selbst im Modell ein.</translation></message>
<message><source>Apply cure</source><translation>Abhilfe anwenden</translation></message>
<message><source>Apply gear size</source><translation>Zahnradgröße anwenden</translation></message>
<message><source>Apply the changes below</source><translation>Folgende Änderungen anwenden</translation></message>
<message><source>Apply the size without moving the gear, and then move it by ({offset}) mm yourself.</source><translation>Wenden Sie die Größe an, ohne das Zahnrad zu verschieben, und verschieben Sie es dann selbst um ({offset}) mm.</translation></message>
<message><source>Arrangement</source><translation>Anordnung</translation></message>
<message><source>Arrows</source><translation>Pfeile</translation></message>
<message><source>As a hobby</source><translation>Als Hobby</translation></message>
<message><source>As a number, the {what} is the factor e_C, which has to be from 0 to 1. It is {given}.</source><translation>Als Zahl ist {what} der Beiwert e_C, der zwischen 0 und 1 liegen muss. Angegeben ist {given}.</translation></message>
<message><source>As the load</source><translation>Wie die Last</translation></message>
<message><source>As they are, they collide.</source><translation>In ihrer jetzigen Lage kollidieren sie.</translation></message>
<message><source>Assumed</source><translation>Angenommen</translation></message>
<message><source>Assumptions</source><translation>Annahmen</translation></message>
<message><source>At</source><translation>Bei</translation></message>
<message><source>At its greatest interference, {joint:part} bursts its hub of grey iron.</source><translation>Beim Höchstübermaß sprengt {joint:part} die Nabe aus Grauguss.</translation></message>
<message><source>At its greatest interference, {joint:part} presses with {p:.3g MPa}. Its hub or its shaft yields from {elastic:.3g MPa}, and may crack. Use less interference or a thicker wall.</source><translation>Beim Höchstübermaß hat {joint:part} einen Fugendruck von {p:.3g MPa}. Die Nabe oder die Welle fließt ab {elastic:.3g MPa} und kann reißen. Wählen Sie weniger Übermaß oder eine dickere Wand.</translation></message>
<message><source>At the driver</source><translation>Am Antrieb</translation></message>
<message><source>At this centre distance, the standard covers worm diameters from {thinnest:.1f mm} to {thickest:.1f mm}, but it is {diameter:.1f mm}.</source><translation>Bei diesem Achsabstand gilt die Norm für Schneckendurchmesser von {thinnest:.1f mm} bis {thickest:.1f mm}, hier sind es aber {diameter:.1f mm}.</translation></message>
<message><source>At this shaft angle {wheel:part} needs a {needed_hand:term}-hand helix of {needed:.1f °}.</source><translation>Bei diesem Achsenwinkel braucht {wheel:part} einen Schrägungswinkel von {needed:.1f °} (Steigungsrichtung: {needed_hand:term}).</translation></message>
<message><source>At {distance:.3f mm} their involutes do not touch.</source><translation>Bei {distance:.3f mm} berühren sich ihre Evolventen nicht.</translation></message>
<message><source>At {temperature:g °C}, this oil cannot give the required safety against scuffing under any load.</source><translation>Bei {temperature:g °C} erreicht dieses Öl unter keiner Last die erforderliche Sicherheit gegen Fressen.</translation></message>
<message><source>Axial</source><translation>Axial</translation></message>
<message><source>Axial force</source><translation>Axialkraft</translation></message>
<message><source>Axial load factor Y</source><translation>Axiallastfaktor Y</translation></message>
<message><source>Axis direction</source><translation>Achsrichtung</translation></message>
<message><source>Axle of {gear:name}</source><translation>Achse von {gear:name}</translation></message>
<message><source>BS 436 (HPC Gears)</source><translation>BS 436 (HPC Gears)</translation></message>
<message><source>BS 436, recalled and not checked</source><translation>BS 436, aus dem Gedächtnis und nicht geprüft</translation></message>
<message><source>BS 545 (HPC Gears)</source><translation>BS 545 (HPC Gears)</translation></message>
<message><source>BS 721 (HPC Gears)</source><translation>BS 721 (HPC Gears)</translation></message>
<message><source>Back</source><translation>Zurück</translation></message>
<message><source>BaneBots RS-550 at 12 V</source><translation>BaneBots RS-550 bei 12 V</translation></message>
<message><source>BaneBots RS-775 at 12 V</source><translation>BaneBots RS-775 bei 12 V</translation></message>
<message><source>Base of the oil</source><translation>Grundöl</translation></message>
<message><source>Basis of the verdict</source><translation>Grundlage des Ergebnisses</translation></message>
<message><source>Bearing</source><translation>Lager</translation></message>
<message><source>Bearing load</source><translation>Lagerlast</translation></message>
<message><source>Bearing of {gear}</source><translation>Lager von {gear}</translation></message>
<message><source>Bearing reliability, %</source><translation>Zuverlässigkeit der Lager, %</translation></message>
<message><source>Bearing {letter}</source><translation>Lager {letter}</translation></message>
<message><source>Bearing {number}</source><translation>Lager {number}</translation></message>
<message><source>Bearings of its kind and size reach about {with_grease:,.0f rpm} with grease and {with_oil:,.0f rpm} with oil.</source><translation>Lager dieser Bauart und Größe erreichen etwa {with_grease:,.0f rpm} mit Fett und {with_oil:,.0f rpm} mit Öl.</translation></message>
<message><source>Bearings of its kind and size reach about {with_grease:,.0f rpm}.</source><translation>Lager dieser Bauart und Größe erreichen etwa {with_grease:,.0f rpm}.</translation></message>
<message><source>Bearings to add or to correct</source><translation>Lager ergänzen oder korrigieren</translation></message>
<message><source>Bearings, {unit}</source><translation>Lager, {unit}</translation></message>
<message><source>Bearings, {unit} (the loads of the worst case, and the life in all cases)</source><translation>Lager, {unit} (Lasten des ungünstigsten Lastfalls, Lebensdauer über alle Lastfälle)</translation></message>
<message><source>Bend.</source><translation>Bieg.</translation></message>
<message><source>Bending moment</source><translation>Biegemoment</translation></message>
<message><source>Between bearings that are {span:.3g mm} apart, the worm would bend too far. Give its bearings to check it.</source><translation>Bei einem Lagerabstand von {span:.3g mm} würde sich die Schnecke zu stark durchbiegen. Geben Sie für den Nachweis ihre Lager an.</translation></message>
<message><source>Bevel</source><translation>Kegelrad</translation></message>
<message><source>Bevel pair</source><translation>Kegelradpaar</translation></message>
<message><source>Bore, mm</source><translation>Bohrung, mm</translation></message>
<message><source>Bore, or a ring's outside, mm</source><translation>Bohrung oder Hohlrad-Außen-Ø, mm</translation></message>
<message><source>Boston Gear P-1930-BG p. 311, read second hand</source><translation>Boston Gear P-1930-BG S. 311, aus zweiter Hand</translation></message>
<message><source>Boston Gear, Table I</source><translation>Boston Gear, Tabelle I</translation></message>
<message><source>Boston Gear, horsepower and torque</source><translation>Boston Gear, Leistung und Drehmoment</translation></message>
<message><source>Boston Gear, miter and bevel gears, Table II, gear columns</source><translation>Boston Gear, Kegelräder, Tabelle II, Spalten für das Rad</translation></message>
<message><source>Boston Gear, miter and bevel gears, Table II, pinion columns</source><translation>Boston Gear, Kegelräder, Tabelle II, Spalten für das Ritzel</translation></message>
<message><source>Boston Gear, miter and bevel tooth strength</source><translation>Boston Gear, Zahnfestigkeit von Kegelrädern</translation></message>
<message><source>Boston Gear, non-metallic spur gears</source><translation>Boston Gear, nichtmetallische geradverzahnte Stirnräder</translation></message>
<message><source>Boston Gear, thrust; it is taken at the outer diameter, so it is lower than the true thrust</source><translation>Boston Gear, Axialkraft; sie wird am äußeren Durchmesser angesetzt und ist daher kleiner als die wirkliche Axialkraft</translation></message>
<message><source>Boston Gear, tooth form factor tables</source><translation>Boston Gear, Tabellen der Formfaktoren</translation></message>
<message><source>Boston Gear, tooth strength formula</source><translation>Boston Gear, Formel für die Zahnfestigkeit</translation></message>
<message><source>Boston Gear: π D n</source><translation>Boston Gear: π D n</translation></message>
<message><source>Boston allows its untreated steels 0.3</source><translation>Boston lässt für unbehandelte Stähle 0,3 zu</translation></message>
<message><source>Boston's bevel Y table</source><translation>Bostons Y-Tabelle für Kegelräder</translation></message>
<message><source>Boston's bevel table has no value for these gears, so they are rated as their virtual spur pair, in the middle of the face.</source><translation>Bostons Kegelradtabelle hat keinen Wert für diese Zahnräder. Sie werden daher als Ersatz-Stirnradpaar in der Mitte der Zahnbreite nachgerechnet.</translation></message>
<message><source>Boston's spur Y table</source><translation>Bostons Y-Tabelle für Stirnräder</translation></message>
<message><source>Boston's thrust on the gear</source><translation>Axialkraft am Rad nach Boston</translation></message>
<message><source>Boston's thrust on the pinion</source><translation>Axialkraft am Ritzel nach Boston</translation></message>
<message><source>Both at the output</source><translation>Beides am Abtrieb</translation></message>
<message><source>Both gears are copies of {label}. Make a separate object for each gear.</source><translation>Beide Zahnräder sind Kopien von {label}. Legen Sie für jedes Zahnrad ein eigenes Objekt an.</translation></message>
<message><source>Both gears of the added mesh are copies of {gear:part} in one place.</source><translation>Beide Zahnräder des hinzugefügten Eingriffs sind Kopien von {gear:part} an derselben Stelle.</translation></message>
<message><source>Brass</source><translation>Messing</translation></message>
<message><source>Bronze</source><translation>Bronze</translation></message>
<message><source>Buckingham's form factor for worm wheels, in Shigley</source><translation>Formfaktor für Schneckenräder nach Buckingham, in Shigley</translation></message>
<message><source>But {shaft:shaft} is pushed both ways.</source><translation>{shaft:Shaft} wird aber in beide Richtungen geschoben.</translation></message>
<message><source>By AGMA, a steel without a given grade or quality has grade 1.</source><translation>Nach AGMA hat ein Stahl ohne Angabe von Güteklasse oder Qualität die Güteklasse 1.</translation></message>
<message><source>By AGMA, fewer than one gear in 100 may fail.</source><translation>Nach AGMA darf weniger als eines von 100 Zahnrädern ausfallen.</translation></message>
<message><source>By AGMA, the teeth are aligned as in {enclosure:term}.</source><translation>Nach AGMA entspricht die Ausrichtung der Zähne dieser Bauart: {enclosure:term}.</translation></message>
<message><source>By AGMA, {gear:part} has {hardness:.0f} HB, which follows from its tensile strength.</source><translation>Nach AGMA hat {gear:part} {hardness:.0f} HB. Das folgt aus der Zugfestigkeit.</translation></message>
<message><source>C needed</source><translation>C erf.</translation></message>
<message><source>C95400, the weakest of these grades</source><translation>C95400, die schwächste dieser Sorten</translation></message>
<message><source>Calculation</source><translation>Berechnung</translation></message>
<message><source>Calculation by {method:term}</source><translation>Berechnung nach {method:term}</translation></message>
<message><source>Calculation of the weakest bearing: {bearing}</source><translation>Berechnung des schwächsten Lagers: {bearing}</translation></message>
<message><source>Calculation of the weakest section: {section}</source><translation>Berechnung des schwächsten Querschnitts: {section}</translation></message>
<message><source>Cancel</source><translation>Abbrechen</translation></message>
<message><source>Cannot install into {folder}: {cause}.</source><translation>Die Installation in {folder} ist nicht möglich: {cause}.</translation></message>
<message><source>Cannot pass the request to FreeCAD: {cause}.</source><translation>Die Anfrage lässt sich nicht an FreeCAD übergeben: {cause}.</translation></message>
<message><source>Cannot read {file}: {cause}.</source><translation>{file} lässt sich nicht lesen: {cause}.</translation></message>
<message><source>Cannot read {path}.</source><translation>{path} lässt sich nicht lesen.</translation></message>
<message><source>Cannot read {path}: {reason}.</source><translation>{path} lässt sich nicht lesen: {reason}.</translation></message>
<message><source>Cannot run {program}: {cause}.</source><translation>{program} lässt sich nicht ausführen: {cause}.</translation></message>
<message><source>Cannot run.</source><translation>Ist nicht lauffähig.</translation></message>
<message><source>Cannot write {path}: Qt did not produce a PDF file.</source><translation>{path} kann nicht geschrieben werden: Qt hat keine PDF-Datei erzeugt.</translation></message>
<message><source>Cannot write {path}: it is not a regular file.</source><translation>{path} kann nicht geschrieben werden: Es ist keine reguläre Datei.</translation></message>
<message><source>Cannot write {path}: {reason}.</source><translation>{path} kann nicht geschrieben werden: {reason}.</translation></message>
<message><source>Capacity used</source><translation>Auslastung</translation></message>
<message><source>Carries</source><translation>Trägt</translation></message>
<message><source>Case</source><translation>Lastfall</translation></message>
<message><source>Cast iron</source><translation>Gusseisen</translation></message>
<message><source>Centre at mid-face, mm</source><translation>Mittelpunkt (halbe Breite), mm</translation></message>
<message><source>Centre distance</source><translation>Achsabstand</translation></message>
<message><source>Chain</source><translation>Kette</translation></message>
<message><source>Chains and belts (their pull follows the torque)</source><translation>Ketten und Riemen (Zugkraft folgt dem Drehmoment)</translation></message>
<message><source>Change</source><translation>Ändern</translation></message>
<message><source>Change its helix.</source><translation>Ändern Sie die Schrägung.</translation></message>
<message><source>Check the unit first: these gears are tiny. What follows is true only if the file is in millimetres.</source><translation>Prüfen Sie zuerst die Einheit: Diese Zahnräder sind winzig. Das Folgende gilt nur, wenn die Datei in Millimetern vorliegt.</translation></message>
<message><source>Checked by (name, date, signature):</source><translation>Geprüft von (Name, Datum, Unterschrift):</translation></message>
<message><source>Choose a material that stands more heat, or keep the gears cooler.</source><translation>Wählen Sie einen wärmebeständigeren Werkstoff oder halten Sie die Zahnräder kühler.</translation></message>
<message><source>Choose the material of the gears. In a command, use `--material`.</source><translation>Wählen Sie den Werkstoff der Zahnräder. Verwenden Sie in einem Befehl `--material`.</translation></message>
<message><source>Choose the material of the shafts. In a command, use `--shaft-material`.</source><translation>Wählen Sie den Werkstoff der Wellen. Verwenden Sie in einem Befehl `--shaft-material`.</translation></message>
<message><source>Choose the units and what the 3D view shows, or copy the report.</source><translation>Wählen Sie die Einheiten und den Inhalt der 3D-Ansicht, oder kopieren Sie den Bericht.</translation></message>
<message><source>Choose tooth counts that give a whole number.</source><translation>Wählen Sie Zähnezahlen, die eine ganze Zahl ergeben.</translation></message>
<message><source>Cleanliness</source><translation>Sauberkeit</translation></message>
<message><source>Click the bearing seat on the shaft, an edge, or the bearing itself. Or type a position.</source><translation>Klicken Sie auf den Lagersitz der Welle, eine Kante oder das Lager selbst. Oder geben Sie eine Position ein.</translation></message>
<message><source>Clockwise</source><translation>Im Uhrzeigersinn</translation></message>
<message><source>Close the open task panel, and then press Change again.</source><translation>Schließen Sie den offenen Aufgabenbereich und klicken Sie erneut auf Ändern.</translation></message>
<message><source>Colour the parts by load</source><translation>Teile nach Last einfärben</translation></message>
<message><source>Combine several changes, or lower the load to what the drive carries.</source><translation>Kombinieren Sie mehrere Änderungen oder senken Sie die Last auf das, was das Getriebe trägt.</translation></message>
<message><source>Combine several changes.</source><translation>Kombinieren Sie mehrere Änderungen.</translation></message>
<message><source>Common face width</source><translation>Gemeinsame Zahnbreite</translation></message>
<message><source>Components of the tooth forces</source><translation>Komponenten der Zahnkräfte</translation></message>
<message><source>Constant force</source><translation>Konstante Kraft</translation></message>
<message><source>Constant forces, such as a weight</source><translation>Konstante Kräfte, z. B. ein Gewicht</translation></message>
<message><source>Contact ratio</source><translation>Profilüberdeckung</translation></message>
<message><source>Contamination factor e_C</source><translation>Verunreinigungsbeiwert e_C</translation></message>
<message><source>Copy the report</source><translation>Bericht kopieren</translation></message>
<message><source>Correct the cone angles first.</source><translation>Korrigieren Sie zuerst die Kegelwinkel.</translation></message>
<message><source>Coupling at, mm</source><translation>Kupplung bei, mm</translation></message>
<message><source>Coupling joint of {name}</source><translation>Kupplungsverbindung von {name}</translation></message>
<message><source>Coupling key of {name}</source><translation>Kupplungspassfeder von {name}</translation></message>
<message><source>CrNiMo case-hardening</source><translation>CrNiMo-Einsatzstahl</translation></message>
<message><source>Create</source><translation>Erzeugen</translation></message>
<message><source>Create as a new pair</source><translation>Als neues Radpaar erzeugen</translation></message>
<message><source>Create gears</source><translation>Zahnräder erzeugen</translation></message>
<message><source>Cross pin</source><translation>Querstift</translation></message>
<message><source>Crowning</source><translation>Balligkeit</translation></message>
<message><source>CuSn12Ni2, the stiffer tin bronze</source><translation>CuSn12Ni2, die steifere Zinnbronze</translation></message>
<message><source>Current limit, A</source><translation>Stromgrenze, A</translation></message>
<message><source>DIN 3996 rates {gear:part} from its figures for {alloy}.</source><translation>Nach DIN 3996 wird {gear:part} mit den Werten der Norm für {alloy} nachgerechnet.</translation></message>
<message><source>DIN 3996's bronzes, from a secondary source</source><translation>Bronzen der DIN 3996, aus einer Sekundärquelle</translation></message>
<message><source>DIN 3996, 0.04 · √m, from a secondary source</source><translation>DIN 3996, 0,04 · √m, aus einer Sekundärquelle</translation></message>
<message><source>DIN 3996, at the allowable wear</source><translation>DIN 3996, beim zulässigen Verschleiß</translation></message>
<message><source>DIN 3996, by the base of the oil</source><translation>DIN 3996, je nach Grundöl</translation></message>
<message><source>DIN 3996, flank forms A, I, K and N</source><translation>DIN 3996, Flankenformen A, I, K und N</translation></message>
<message><source>DIN 3996, for an oil bath</source><translation>DIN 3996, für Tauchschmierung</translation></message>
<message><source>DIN 3996, for two seals</source><translation>DIN 3996, für zwei Dichtungen</translation></message>
<message><source>DIN 3996, if both bearings locate the worm</source><translation>DIN 3996, bei angestellter Lagerung der Schnecke</translation></message>
<message><source>DIN 3996, lowered for a weaker casting or grade</source><translation>DIN 3996, abgemindert für eine schwächere Gussart oder Sorte</translation></message>
<message><source>DIN 3996, with a sign that no source confirms</source><translation>DIN 3996, mit einem Vorzeichen, das keine Quelle bestätigt</translation></message>
<message><source>DIN 3996: (25,000 h / life)^(1/6), at most 1.6</source><translation>DIN 3996: (25 000 h / Lebensdauer)^(1/6), höchstens 1,6</translation></message>
<message><source>DIN 3996: 1 if the worm dips in the oil, and 0.8 if the wheel does</source><translation>DIN 3996: 1, wenn die Schnecke ins Öl taucht, und 0,8, wenn das Rad eintaucht</translation></message>
<message><source>DIN 3996: the ratio of both temperatures in °C</source><translation>DIN 3996: das Verhältnis beider Temperaturen in °C</translation></message>
<message><source>DIN 6885 has no key for a shaft under {diameter:g mm}, so its smallest is scaled.</source><translation>DIN 6885 enthält keine Passfeder für eine Welle unter {diameter:g mm}. Daher wird die kleinste maßstäblich verkleinert.</translation></message>
<message><source>DIN 6885: the height of the key, less the depth in the shaft</source><translation>DIN 6885: Höhe der Passfeder abzüglich der Wellennuttiefe</translation></message>
<message><source>DIN 6892 is for metals. A keyway in plastic is checked against yield, and not against creep.</source><translation>DIN 6892 gilt für Metalle. Eine Passfedernut in Kunststoff wird gegen Fließen geprüft, nicht gegen Kriechen.</translation></message>
<message><source>DIN 6892, method C</source><translation>DIN 6892, Methode C</translation></message>
<message><source>DIN 6892: 0.9 times the least strength</source><translation>DIN 6892: das 0,9-Fache der kleinsten Festigkeit</translation></message>
<message><source>DIN 6892: one key counts fully, and each of two counts 0.75</source><translation>DIN 6892: eine Passfeder zählt voll, bei zweien zählt jede 0,75</translation></message>
<message><source>DIN 6892: the straight length inside the hub, and at most 1.3 d</source><translation>DIN 6892: die gerade Länge innerhalb der Nabe, höchstens 1,3 d</translation></message>
<message><source>DIN 7190: 0.4 times the sum of both roughnesses Rz</source><translation>DIN 7190: das 0,4-Fache der Summe beider Rautiefen Rz</translation></message>
<message><source>DIN 743 does not cover {material}. Such a shaft gets a nominal stress check at room temperature, with an estimated fatigue strength.</source><translation>DIN 743 erfasst diesen Werkstoff nicht: {material}. Eine solche Welle erhält einen Nennspannungsnachweis bei Raumtemperatur, mit geschätzter Ermüdungsfestigkeit.</translation></message>
<message><source>DIN 743 is used for the shaft under a {joint:term} as for one with a {notch:term}.</source><translation>Die Welle unter der Nabenverbindung ({joint:term}) wird nach DIN 743 wie eine Welle mit {notch:term} nachgerechnet.</translation></message>
<message><source>DIN 743-1, Table 1</source><translation>DIN 743-1, Tabelle 1</translation></message>
<message><source>DIN 743-1, Table 2</source><translation>DIN 743-1, Tabelle 2</translation></message>
<message><source>DIN 743-1, Table 3</source><translation>DIN 743-1, Tabelle 3</translation></message>
<message><source>DIN 743-1, Table 4</source><translation>DIN 743-1, Tabelle 4</translation></message>
<message><source>DIN 743-1, equation 2</source><translation>DIN 743-1, Gleichung 2</translation></message>
<message><source>DIN 743-1, equation 23</source><translation>DIN 743-1, Gleichung 23</translation></message>
<message><source>DIN 743-1, equation 25</source><translation>DIN 743-1, Gleichung 25</translation></message>
<message><source>DIN 743-1, equations 10 to 19</source><translation>DIN 743-1, Gleichungen 10 bis 19</translation></message>
<message><source>DIN 743-1, equations 20 to 22</source><translation>DIN 743-1, Gleichungen 20 bis 22</translation></message>
<message><source>DIN 743-1, equations 31 and 32</source><translation>DIN 743-1, Gleichungen 31 und 32</translation></message>
<message><source>DIN 743-1, equations 5 to 7</source><translation>DIN 743-1, Gleichungen 5 bis 7</translation></message>
<message><source>DIN 743-1, equations 8 and 9</source><translation>DIN 743-1, Gleichungen 8 und 9</translation></message>
<message><source>DIN 743-2, Table 2</source><translation>DIN 743-2, Tabelle 2</translation></message>
<message><source>DIN 743-2, equation 17</source><translation>DIN 743-2, Gleichung 17</translation></message>
<message><source>DIN 743-2, equation 5</source><translation>DIN 743-2, Gleichung 5</translation></message>
<message><source>DIN 743-2, equations 10 to 14</source><translation>DIN 743-2, Gleichungen 10 bis 14</translation></message>
<message><source>DIN 743-2, equations 15 and 16</source><translation>DIN 743-2, Gleichungen 15 und 16</translation></message>
<message><source>DIN 743-2, equations 18 to 21</source><translation>DIN 743-2, Gleichungen 18 bis 21</translation></message>
<message><source>DIN 743-2, equations 3 and 4</source><translation>DIN 743-2, Gleichungen 3 und 4</translation></message>
<message><source>DIN 743-3 gives 34CrMo4 0.8</source><translation>DIN 743-3 nennt 0,8 für 34CrMo4</translation></message>
<message><source>DIN 743-3 gives 34CrNiMo6 0.83</source><translation>DIN 743-3 nennt 0,83 für 34CrNiMo6</translation></message>
<message><source>DIN 743-3 gives 42CrMo4 0.82</source><translation>DIN 743-3 nennt 0,82 für 42CrMo4</translation></message>
<message><source>DIN 743-3 gives its alloy steels 0.8</source><translation>DIN 743-3 nennt 0,8 für legierte Stähle</translation></message>
<message><source>DIN 743-3, Annex A, from a secondary source</source><translation>DIN 743-3, Anhang A, aus einer Sekundärquelle</translation></message>
<message><source>DIN 743-3, Annex A, from a secondary source: {steel}</source><translation>DIN 743-3, Anhang A, aus einer Sekundärquelle: {steel}</translation></message>
<message><source>Data</source><translation>Daten</translation></message>
<message><source>Data from the model</source><translation>Daten aus dem Modell</translation></message>
<message><source>Day and night</source><translation>Tag und Nacht</translation></message>
<message><source>Default materials</source><translation>Standardwerkstoffe</translation></message>
<message><source>Deflection</source><translation>Durchbiegung</translation></message>
<message><source>Deflection at {part:part}</source><translation>Durchbiegung bei {part:part}</translation></message>
<message><source>Depth, mm</source><translation>Tiefe, mm</translation></message>
<message><source>Derived as {share:g} times the tensile strength</source><translation>Abgeleitet als das {share:g}-Fache der Zugfestigkeit</translation></message>
<message><source>Designation</source><translation>Kurzzeichen</translation></message>
<message><source>Diameter, mm</source><translation>Durchmesser, mm</translation></message>
<message><source>Diametral pitches</source><translation>Zoll (DP)</translation></message>
<message><source>Did you mean '{nearest}'?</source><translation>Meinten Sie '{nearest}'?</translation></message>
<message><source>Direction</source><translation>Richtung</translation></message>
<message><source>Direction of motion</source><translation>Bewegungsrichtung</translation></message>
<message><source>Direction of the tooth tips</source><translation>Richtung der Zahnköpfe</translation></message>
<message><source>Direction: {load}</source><translation>Richtung: {load}</translation></message>
<message><source>Does not last.</source><translation>Hält nicht auf Dauer.</translation></message>
<message><source>Double-helical</source><translation>Doppelschrägverzahnt</translation></message>
<message><source>Drag to try a lower or a higher load.</source><translation>Ziehen Sie, um eine kleinere oder größere Last auszuprobieren.</translation></message>
<message><source>Drive</source><translation>Getriebe</translation></message>
<message><source>Driver</source><translation>Treibendes Rad</translation></message>
<message><source>Driving gear</source><translation>Treibendes Rad</translation></message>
<message><source>Dry, {gear:part} wears out in {least:life} to {most:life}. Tests differ that much, and the verdict takes the shorter time.</source><translation>Im Trockenlauf verschleißt {gear:part} nach einer Laufzeit von {least:life} bis {most:life}. So stark streuen die Versuche. Für das Ergebnis zählt die kürzere Zeit.</translation></message>
<message><source>Durability</source><translation>Haltbarkeit</translation></message>
<message><source>Duty</source><translation>Betrieb</translation></message>
<message><source>Dynamic rating C, kN</source><translation>Dynamische Tragzahl C, kN</translation></message>
<message><source>EN-GJL-250, GG-25, 0.6025, EN-JL1040, FC250, EN-GJL-300, GG-30, 0.6030, FC300, A48 class 40, EN-GJL-350, GG-35</source><translation>EN-GJL-250, GG-25, 0.6025, EN-JL1040, FC250, EN-GJL-300, GG-30, 0.6030, FC300, A48 class 40, EN-GJL-350, GG-35</translation></message>
<message><source>Each of the {count} drivers has such a motor.</source><translation>Jedes der {count} treibenden Räder hat einen solchen Motor.</translation></message>
<message><source>Each pin of {gear:part} is rated as a beam that carries the whole force, with a notch factor of {factor:g} at its foot. That factor is an estimate, and the discs are not checked.</source><translation>Jeder Bolzen von {gear:part} wird als Balken nachgerechnet, der die ganze Kraft trägt, mit einem Kerbfaktor von {factor:g} an seinem Fuß. Dieser Faktor ist ein Schätzwert, und die Scheiben werden nicht geprüft.</translation></message>
<message><source>Each train is rated on its own. Choose one in the panel, or with `--train` for a model file.</source><translation>Jeder Räderzug wird für sich nachgerechnet. Wählen Sie einen im Aufgabenbereich oder bei einer Modelldatei mit `--train`.</translation></message>
<message><source>Each train is rated on its own. For a model, choose one with `--train`.</source><translation>Jeder Räderzug wird für sich nachgerechnet. Wählen Sie bei einem Modell einen mit `--train`.</translation></message>
<message><source>Edit bearing</source><translation>Lager bearbeiten</translation></message>
<message><source>Edit gear rating</source><translation>Nachrechnung bearbeiten</translation></message>
<message><source>Edit the analysis, and name the driver.</source><translation>Bearbeiten Sie die Analyse und nennen Sie das treibende Rad.</translation></message>
<message><source>Edit the shaft of</source><translation>Welle bearbeiten von</translation></message>
<message><source>Efficiency</source><translation>Wirkungsgrad</translation></message>
<message><source>Efficiency of each mesh</source><translation>Wirkungsgrad je Eingriff</translation></message>
<message><source>Efficiency of {gears:names}</source><translation>Wirkungsgrad von {gears:names}</translation></message>
<message><source>Efficiency per mesh</source><translation>Wirkungsgrad je Eingriff</translation></message>
<message><source>Efficiency {percent:.3g} %.</source><translation>Wirkungsgrad {percent:.3g} %.</translation></message>
<message><source>Eh</source><translation>Eh</translation></message>
<message><source>Ends of the key</source><translation>Enden der Passfeder</translation></message>
<message><source>Euler-Bernoulli beam on rigid supports</source><translation>Euler-Bernoulli-Balken auf starren Auflagern</translation></message>
<message><source>Every case of the duty cycle has its own value.</source><translation>Jeder Lastfall des Lastkollektivs hat einen eigenen Wert.</translation></message>
<message><source>Every load case has its own value. Change it under More inputs, on the Duty page.</source><translation>Jeder Lastfall hat einen eigenen Wert. Ändern Sie ihn unter Weitere Eingaben auf der Seite Betrieb.</translation></message>
<message><source>Every pair is undercut, has pointed tips or has a poor contact ratio. Search more teeth, or other profile shifts.</source><translation>Jedes Radpaar hat Unterschnitt, spitze Zahnköpfe oder eine zu kleine Profilüberdeckung. Suchen Sie mit mehr Zähnen oder anderen Profilverschiebungen.</translation></message>
<message><source>Exceptions: {exceptions:list}.</source><translation>Ausnahmen: {exceptions:list}.</translation></message>
<message><source>FCStd, STEP, STL or 3MF; several files are the parts of one machine</source><translation>FCStd, STEP, STL oder 3MF; mehrere Dateien sind die Teile einer Maschine</translation></message>
<message><source>FEM cannot mesh {label}. Pick a face of the solid itself, not of a link to it.</source><translation>FEM kann {label} nicht vernetzen. Wählen Sie eine Fläche des Volumenkörpers selbst, nicht die einer Verknüpfung.</translation></message>
<message><source>FZG A/8.3/90, from the scuffing stage</source><translation>FZG A/8,3/90, aus der Schadenskraftstufe</translation></message>
<message><source>Fa / C0</source><translation>Fa / C0</translation></message>
<message><source>Face</source><translation>Breite</translation></message>
<message><source>Face width</source><translation>Zahnbreite</translation></message>
<message><source>Face width, mm</source><translation>Zahnbreite, mm</translation></message>
<message><source>Factor</source><translation>Faktor</translation></message>
<message><source>Factors and sources</source><translation>Faktoren und Quellen</translation></message>
<message><source>Factors: the entry '{name}' with the value '{text}' cannot be read. The name must have the form method.symbol, and the value must be a number.</source><translation>Factors: Der Eintrag '{name}' mit dem Wert '{text}' lässt sich nicht lesen. Der Name muss die Form method.symbol haben, und der Wert muss eine Zahl sein.</translation></message>
<message><source>Falcon 500</source><translation>Falcon 500</translation></message>
<message><source>Fatigue can break {part:part}.</source><translation>{part:Part} kann durch Ermüdung brechen.</translation></message>
<message><source>Fatigue safety</source><translation>Sicherheit Ermüdung</translation></message>
<message><source>Fault</source><translation>Fehler</translation></message>
<message><source>Fault at {gears:names}</source><translation>Fehler bei {gears:names}</translation></message>
<message><source>Findings</source><translation>Befunde</translation></message>
<message><source>Findings for the smallest pair</source><translation>Befunde zum kleinsten Radpaar</translation></message>
<message><source>Finish the object that you are editing, and then press Apply again.</source><translation>Beenden Sie die Bearbeitung des Objekts und klicken Sie erneut auf Anwenden.</translation></message>
<message><source>First critical speed</source><translation>Erste kritische Drehzahl</translation></message>
<message><source>First wheel</source><translation>Rad Stufe 1</translation></message>
<message><source>Fitted to the only data that were found</source><translation>An die einzigen gefundenen Daten angepasst</translation></message>
<message><source>Fixed axle</source><translation>Feste Achse</translation></message>
<message><source>Flank modifications</source><translation>Flankenmodifikationen</translation></message>
<message><source>Flat (D-shaped bore)</source><translation>Abflachung (D-Bohrung)</translation></message>
<message><source>Flat, mm</source><translation>Abflachung, mm</translation></message>
<message><source>Flats, screws or teeth</source><translation>Flächen, Stifte oder Zähne</translation></message>
<message><source>For a flat, a hexagon or a square: the size across the flats.
For a set screw: its thread, such as M4.
For a pin: its diameter.
For a spline: its inner diameter.
For a press fit: the least and the greatest interference, such as 0.014; 0.048.</source><translation>Bei Abflachung, Sechskant oder Vierkant: das Maß über die Flächen.
Bei einem Gewindestift: sein Gewinde, z. B. M4.
Bei einem Querstift: sein Durchmesser.
Bei einer Profilwelle: ihr Innendurchmesser.
Bei einem Pressverband: das kleinste und das größte Übermaß, z. B. 0,014; 0,048.</translation></message>
<message><source>For a grade or a condition that is not listed, give its own values.</source><translation>Geben Sie für eine Sorte oder einen Zustand, der nicht in der Liste steht, eigene Werte an.</translation></message>
<message><source>For any other bearing, give `type`, `C` and `C0` instead.</source><translation>Geben Sie für jedes andere Lager stattdessen `type`, `C` und `C0` an.</translation></message>
<message><source>For any other motor, give its `stall_torque` and `free_speed`, or its `holding_torque`.</source><translation>Geben Sie für jeden anderen Motor `stall_torque` und `free_speed` oder `holding_torque` an.</translation></message>
<message><source>For scuffing, the gears are run in, and dip into the oil.</source><translation>Für den Nachweis gegen Fressen sind die Zahnräder eingelaufen und tauchen ins Öl.</translation></message>
<message><source>For scuffing, the oil is at {usual:g °C}.</source><translation>Für den Nachweis gegen Fressen hat das Öl {usual:g °C}.</translation></message>
<message><source>For shafts, keys and bearings, shocks raise the running load by K_A = {K_A:g}.</source><translation>Für Wellen, Passfedern und Lager erhöhen Stöße die Betriebslast um den Faktor K_A = {K_A:g}.</translation></message>
<message><source>For worms and crossed helical gears, this angle sets the friction. For other gears, it is an allowance on the pressure angle.</source><translation>Bei Schnecken und Schraubrädern bestimmt dieser Winkel die Reibung. Bei anderen Zahnrädern ist er ein Zuschlag zum Eingriffswinkel.</translation></message>
<message><source>Forces</source><translation>Kräfte</translation></message>
<message><source>Forces and bearings</source><translation>Kräfte und Lager</translation></message>
<message><source>Forces, {unit}</source><translation>Kräfte, {unit}</translation></message>
<message><source>Forces, {unit} ({case})</source><translation>Kräfte, {unit} ({case})</translation></message>
<message><source>Formlabs Tough 2000, 46 MPa</source><translation>Formlabs Tough 2000, 46 MPa</translation></message>
<message><source>Formula</source><translation>Formel</translation></message>
<message><source>Formula, with the numbers of the pinion</source><translation>Formel mit den Zahlen des Ritzels</translation></message>
<message><source>Formula, with the numbers of the wheel</source><translation>Formel mit den Zahlen des Rads</translation></message>
<message><source>Found {parts:list}, with {problems:list}.</source><translation>Gefunden: {parts:list}; {problems:list}.</translation></message>
<message><source>Free gears</source><translation>Losräder</translation></message>
<message><source>Free gears, separated by commas.</source><translation>Leer mitlaufende Zahnräder, durch Kommas getrennt.</translation></message>
<message><source>Free speed, rpm</source><translation>Leerlaufdrehzahl, 1/min</translation></message>
<message><source>FreeCAD cannot build the solid of {label}. Choose another pair.</source><translation>FreeCAD kann den Volumenkörper von {label} nicht erzeugen. Wählen Sie ein anderes Radpaar.</translation></message>
<message><source>FreeCAD cannot cut the solid.</source><translation>FreeCAD kann den Volumenkörper nicht schneiden.</translation></message>
<message><source>FreeCAD cannot open {file}: {cause}</source><translation>FreeCAD kann {file} nicht öffnen: {cause}</translation></message>
<message><source>FreeCAD cannot read {file} as STEP: {cause}</source><translation>FreeCAD kann {file} nicht als STEP lesen: {cause}</translation></message>
<message><source>FreeCAD crashed on {file}. The file may be damaged. If a newer FreeCAD saved it, give the path of that FreeCAD with --freecad.</source><translation>FreeCAD ist bei {file} abgestürzt. Die Datei ist vielleicht beschädigt. Wurde sie von einem neueren FreeCAD gespeichert, geben Sie dessen Pfad mit --freecad an.</translation></message>
<message><source>FreeCAD did not finish in {time:g s}. Allow more time with --timeout.</source><translation>FreeCAD wurde in {time:g s} nicht fertig. Geben Sie mit --timeout mehr Zeit.</translation></message>
<message><source>FreeCAD was not found. Install it, or give the path of its freecadcmd or its AppImage with --freecad.</source><translation>FreeCAD wurde nicht gefunden. Installieren Sie es oder geben Sie mit --freecad den Pfad zu freecadcmd oder zum AppImage an.</translation></message>
<message><source>FreeCAD's Mod folder (default: ask FreeCAD)</source><translation>der Mod-Ordner von FreeCAD (Standard: FreeCAD fragen)</translation></message>
<message><source>FreeCAD's console program, if GearLoad does not find it</source><translation>das Konsolenprogramm von FreeCAD, falls GearLoad es nicht findet</translation></message>
<message><source>FreeCAD's material cards</source><translation>Werkstoffkarten von FreeCAD</translation></message>
<message><source>Friction angle, °</source><translation>Reibungswinkel, °</translation></message>
<message><source>Friction makes {part:part} too hot.</source><translation>{part:Part} wird durch Reibung zu heiß.</translation></message>
<message><source>Friction of {gears:names}</source><translation>Reibung von {gears:names}</translation></message>
<message><source>From {gear:part}: {figure}</source><translation>Von {gear:part}: {figure}</translation></message>
<message><source>From, mm</source><translation>Von, mm</translation></message>
<message><source>Further changes</source><translation>Weitere Änderungen</translation></message>
<message><source>Further changes: {count}</source><translation>Weitere Änderungen: {count}</translation></message>
<message><source>GEARpie's material library</source><translation>Werkstoffbibliothek von GEARpie</translation></message>
<message><source>Gabrian's typical values, from a secondary source</source><translation>Typische Werte von Gabrian, aus einer Sekundärquelle</translation></message>
<message><source>Gear</source><translation>Zahnrad</translation></message>
<message><source>Gear calculation by GearLoad {version}, {date}</source><translation>Zahnradberechnung mit GearLoad {version}, {date}</translation></message>
<message><source>Gear data</source><translation>Verzahnungsdaten</translation></message>
<message><source>Gear on this shaft</source><translation>Zahnrad auf dieser Welle</translation></message>
<message><source>Gear or bearing</source><translation>Zahnrad oder Lager</translation></message>
<message><source>Gear or mesh</source><translation>Zahnrad oder Eingriff</translation></message>
<message><source>Gear or planet carrier</source><translation>Zahnrad oder Planetenträger</translation></message>
<message><source>Gear rating</source><translation type="vanished">Getriebenachweis</translation></message>
<message><source>Gear safety</source><translation>Zahnradsicherheit</translation></message>
<message><source>Gear type</source><translation>Zahnradart</translation></message>
<message><source>Gear with this hub</source><translation>Zahnrad mit dieser Nabe</translation></message>
<message><source>GearLoad already runs from {folder}.</source><translation>GearLoad läuft bereits aus {folder}.</translation></message>
<message><source>GearLoad cannot change the body of a gear. Change it in the model.</source><translation>GearLoad kann den Radkörper nicht ändern. Ändern Sie ihn im Modell.</translation></message>
<message><source>GearLoad cannot change the numbers of teeth here. Change them in the model.</source><translation>GearLoad kann die Zähnezahlen hier nicht ändern. Ändern Sie sie im Modell.</translation></message>
<message><source>GearLoad cannot check {gap}.</source><translation>GearLoad kann Folgendes nicht prüfen: {gap}.</translation></message>
<message><source>GearLoad cannot make this change to such gears. Change {gear:part} in the model.</source><translation>GearLoad kann diese Änderung an solchen Zahnrädern nicht vornehmen. Ändern Sie {gear:part} im Modell.</translation></message>
<message><source>GearLoad cannot move {gear:part} into mesh.</source><translation>GearLoad kann {gear:part} nicht in Eingriff bringen.</translation></message>
<message><source>GearLoad cannot rate {gap}.</source><translation>GearLoad kann Folgendes nicht nachrechnen: {gap}.</translation></message>
<message><source>GearLoad cannot tell which share of the load on {shaft:shaft} goes to {bearing:bearing}, so it is left out.</source><translation>GearLoad kann nicht bestimmen, welchen Anteil der Last auf {shaft:shaft} {bearing:bearing} aufnimmt. Das Lager wird daher ausgelassen.</translation></message>
<message><source>GearLoad changes the module of a single pair only, because all these gears would have to move.</source><translation>GearLoad ändert den Modul nur bei einem einzelnen Radpaar, da alle diese Zahnräder verschoben werden müssten.</translation></message>
<message><source>GearLoad changes the profile shifts of a single pair only. Change them in the model.</source><translation>GearLoad ändert die Profilverschiebungen nur bei einem einzelnen Radpaar. Ändern Sie sie im Modell.</translation></message>
<message><source>GearLoad could not turn the teeth of {gear:part} into the gaps of {mate:part}, so the solids may intersect. This does not change the rating.</source><translation>GearLoad konnte die Zähne von {gear:part} nicht in die Lücken von {mate:part} drehen. Die Volumenkörper können sich daher durchdringen. An der Nachrechnung ändert das nichts.</translation></message>
<message><source>GearLoad creates only whole spur, helical, bevel and worm gears with standard flanks.</source><translation>GearLoad erzeugt nur vollständige gerad- und schrägverzahnte Stirnräder, Kegelräder und Schneckenradpaare mit Normflanken.</translation></message>
<message><source>GearLoad does not change the shape of a shaft, a key or a hub. Change it in the model.</source><translation>GearLoad ändert die Form einer Welle, Passfeder oder Nabe nicht. Ändern Sie sie im Modell.</translation></message>
<message><source>GearLoad does not have the language '{name}'. Choose {codes:list or}.</source><translation>GearLoad hat die Sprache '{name}' nicht. Wählen Sie {codes:list or}.</translation></message>
<message><source>GearLoad does not know the material '{material}' of {gears:parts}. Name the material, or give its values.</source><translation>GearLoad kennt den Werkstoff '{material}' von {gears:parts} nicht. Nennen Sie den Werkstoff oder geben Sie seine Kennwerte an.</translation></message>
<message><source>GearLoad does not know the material '{material}' of {shaft:shaft}. Name the material, or give its values.</source><translation>GearLoad kennt den Werkstoff '{material}' von {shaft:shaft} nicht. Nennen Sie den Werkstoff oder geben Sie seine Kennwerte an.</translation></message>
<message><source>GearLoad does not rate that kind of drive.</source><translation>Solche Getriebe rechnet GearLoad nicht nach.</translation></message>
<message><source>GearLoad failed on this model: {cause}</source><translation>GearLoad ist an diesem Modell gescheitert: {cause}</translation></message>
<message><source>GearLoad failed: {error}</source><translation>GearLoad ist fehlgeschlagen: {error}</translation></message>
<message><source>GearLoad finds no gear that it could move into mesh without spoiling another mesh.</source><translation>GearLoad findet kein Zahnrad, das sich in Eingriff bringen lässt, ohne einen anderen Eingriff zu stören.</translation></message>
<message><source>GearLoad found no gears in {files:list}, and does not know where these parts belong. They are left out.</source><translation>GearLoad hat in {files:list} keine Zahnräder gefunden und weiß nicht, wohin diese Teile gehören. Sie werden ausgelassen.</translation></message>
<message><source>GearLoad has found no shaft and no bearing in this drive, so there is nothing to ignore.</source><translation>GearLoad hat in diesem Getriebe keine Welle und kein Lager gefunden. Es gibt also nichts zu ignorieren.</translation></message>
<message><source>GearLoad is still working out its advice.</source><translation>GearLoad ermittelt noch seine Empfehlungen.</translation></message>
<message><source>GearLoad is still working out what would hold, and which assumptions matter.</source><translation>GearLoad ermittelt noch, was halten würde und welche Annahmen wichtig sind.</translation></message>
<message><source>GearLoad is still working out which assumptions matter.</source><translation>GearLoad ermittelt noch, welche Annahmen wichtig sind.</translation></message>
<message><source>GearLoad manual</source><translation>GearLoad-Handbuch</translation></message>
<message><source>GearLoad proposes no change for this drive.</source><translation>GearLoad schlägt für dieses Getriebe keine Änderung vor.</translation></message>
<message><source>GearLoad stores these values in a separate object. Your part is not changed.</source><translation>GearLoad speichert diese Werte in einem eigenen Objekt. Ihr Teil bleibt unverändert.</translation></message>
<message><source>GearLoad {version} is installed in {path}. Restart FreeCAD.</source><translation>GearLoad {version} ist in {path} installiert. Starten Sie FreeCAD neu.</translation></message>
<message><source>GearLoad's cautious estimate from HPC's sand-cast phosphor bronze</source><translation>Vorsichtiger Schätzwert von GearLoad nach der Sandguss-Phosphorbronze von HPC</translation></message>
<message><source>GearLoad's cautious reading of a survey of gear tests</source><translation>Vorsichtige Auswertung einer Übersicht über Zahnradversuche durch GearLoad</translation></message>
<message><source>GearLoad's cautious reading of a survey of tests on printed parts, for a million cycles</source><translation>Vorsichtige Auswertung einer Übersicht über Versuche an gedruckten Teilen durch GearLoad, für eine Million Lastwechsel</translation></message>
<message><source>GearLoad's outline method</source><translation>Konturverfahren von GearLoad</translation></message>
<message><source>GearLoad's own, because S_F is 3.5 % above the result of the standard's example</source><translation>eigener Wert von GearLoad, weil S_F 3,5 % über dem Ergebnis des Beispiels der Norm liegt</translation></message>
<message><source>GearLoad's proposal, from fatigue tests of bars of this or a similar plastic</source><translation>Vorschlag von GearLoad, nach Ermüdungsversuchen an Stäben aus diesem oder einem ähnlichen Kunststoff</translation></message>
<message><source>GearLoad's rule</source><translation>Regel von GearLoad</translation></message>
<message><source>GearLoad's rule: 0.25 modules if cut, and 0.05 if made as modelled</source><translation>Regel von GearLoad: 0,25 Moduln bei spanender Fertigung, 0,05 bei Fertigung wie modelliert</translation></message>
<message><source>GearLoad's rule: 0.75</source><translation>Regel von GearLoad: 0,75</translation></message>
<message><source>GearLoad's rule: 0.75 for metal, 0.6 for plastic, 0.4 if printed</source><translation>Regel von GearLoad: 0,75 für Metall, 0,6 für Kunststoff, 0,4 für gedruckte Teile</translation></message>
<message><source>GearLoad's rule: 1.4 if ductile, and 1 if brittle</source><translation>Regel von GearLoad: 1,4 bei zähem und 1 bei sprödem Werkstoff</translation></message>
<message><source>Gears</source><translation>Zahnräder</translation></message>
<message><source>Gears of JIS grade {grade} may not run at {speed:.3g m/s}. They need a finer accuracy.</source><translation>Zahnräder der JIS-Qualität {grade} dürfen nicht mit {speed:.3g m/s} laufen. Sie brauchen eine feinere Verzahnungsqualität.</translation></message>
<message><source>Gears on the same shaft</source><translation>Zahnräder auf derselben Welle</translation></message>
<message><source>Gears vary by about {tolerance:.2g mm} even if they are cut, so check the play at assembly.</source><translation>Auch spanend gefertigte Zahnräder streuen um etwa {tolerance:.2g mm}. Prüfen Sie daher das Spiel bei der Montage.</translation></message>
<message><source>Gears with A_v = {A_v:g} are meant for speeds up to {top_speed:.1f m/s}. Choose a finer accuracy.</source><translation>Zahnräder mit A_v = {A_v:g} sind für Geschwindigkeiten bis {top_speed:.1f m/s} vorgesehen. Wählen Sie eine feinere Verzahnungsqualität.</translation></message>
<message><source>Gears with Q_v = {Q_v:g} are meant for speeds up to {top_speed:.3g m/s}. Choose a finer accuracy.</source><translation>Zahnräder mit Q_v = {Q_v:g} sind für Geschwindigkeiten bis {top_speed:.3g m/s} vorgesehen. Wählen Sie eine feinere Verzahnungsqualität.</translation></message>
<message><source>Gears with a different material</source><translation>Zahnräder mit anderem Werkstoff</translation></message>
<message><source>General</source><translation>Allgemein</translation></message>
<message><source>Give `{other}`.</source><translation>Geben Sie `{other}` an.</translation></message>
<message><source>Give a candidate of a sizing, or the job of one pair.</source><translation>Geben Sie einen Kandidaten einer Auslegung oder den Auftrag für ein Radpaar an.</translation></message>
<message><source>Give a simpler shape with its `steps` and `notches`.</source><translation>Geben Sie mit `steps` und `notches` eine einfachere Form an.</translation></message>
<message><source>Give it as `{key}` under `conditions`.</source><translation>Geben Sie dies als `{key}` unter `conditions` an.</translation></message>
<message><source>Give it as `{key}` under `load`.</source><translation>Geben Sie dies als `{key}` unter `load` an.</translation></message>
<message><source>Give it as `{key}` under `pinion`.</source><translation>Geben Sie dies als `{key}` unter `pinion` an.</translation></message>
<message><source>Give it as the `wheel`, with `kind: rack` or `kind: internal`.</source><translation>Geben Sie es als `wheel` an, mit `kind: rack` oder `kind: internal`.</translation></message>
<message><source>Give it for a stepper, in place of the stall torque.</source><translation>Geben Sie es bei einem Schrittmotor anstelle des Blockierdrehmoments an.</translation></message>
<message><source>Give it in mm/s or m/min.</source><translation>Geben Sie den Wert in mm/s oder m/min an.</translation></message>
<message><source>Give it in rpm.</source><translation>Geben Sie den Wert in 1/min an.</translation></message>
<message><source>Give its `across_flats`, or the `bore` of its gear.</source><translation>Geben Sie `across_flats` der Verbindung oder `bore` des Zahnrads an.</translation></message>
<message><source>Give its `interference`.</source><translation>Geben Sie das Übermaß (`interference`) an.</translation></message>
<message><source>Give its `shaft_diameter`, or the `bore` of its gear.</source><translation>Geben Sie `shaft_diameter` der Verbindung oder `bore` des Zahnrads an.</translation></message>
<message><source>Give its `teeth`, and its `inner_diameter` or its `module`.</source><translation>Geben Sie `teeth` und dazu `inner_diameter` oder `module` an.</translation></message>
<message><source>Give the `load`, with at least its `speed`, or a `duty_cycle`.</source><translation>Geben Sie `load` an, mindestens mit `speed`, oder `duty_cycle`.</translation></message>
<message><source>Give the `module`, the `diametral_pitch` or the `circular_pitch`.</source><translation>Geben Sie `module`, `diametral_pitch` oder `circular_pitch` an.</translation></message>
<message><source>Give the bearing's position or its seat, not both.</source><translation>Geben Sie die Position des Lagers oder seinen Sitz an, nicht beides.</translation></message>
<message><source>Give the bearing's position or its seat.</source><translation>Geben Sie die Position des Lagers oder seinen Sitz an.</translation></message>
<message><source>Give the friction angle if you know it.</source><translation>Geben Sie den Reibungswinkel an, wenn Sie ihn kennen.</translation></message>
<message><source>Give the gears or a `shaft`, not both. The shafts of gears are rated with them.</source><translation>Geben Sie die Zahnräder oder `shaft` an, nicht beides. Die Wellen von Zahnrädern werden mit diesen nachgerechnet.</translation></message>
<message><source>Give the hand of {gear:part}: left or right.</source><translation>Geben Sie die Steigungsrichtung von {gear:part} an: left oder right.</translation></message>
<message><source>Give the internal bevel gear more teeth.</source><translation>Geben Sie dem innenverzahnten Kegelrad mehr Zähne.</translation></message>
<message><source>Give the real load if you know it.</source><translation>Geben Sie die tatsächliche Last an, wenn Sie sie kennen.</translation></message>
<message><source>Give the real number as `planets`.</source><translation>Geben Sie die tatsächliche Anzahl als `planets` an.</translation></message>
<message><source>Give the real number with --planets.</source><translation>Geben Sie die tatsächliche Anzahl mit --planets an.</translation></message>
<message><source>Give the ring at least 9 teeth more than the pinion.</source><translation>Geben Sie dem Hohlrad mindestens 9 Zähne mehr als dem Ritzel.</translation></message>
<message><source>Give the shoulder of {shaft:part} at {at:g mm} a radius of {new:g mm}.</source><translation>Runden Sie den Absatz von {shaft:part} bei {at:g mm} mit einem Radius von {new:g mm} aus.</translation></message>
<message><source>Give the speed, and the power or the torque, or give a motor. With the speed alone, the answer is how much the drive can carry.</source><translation>Geben Sie die Drehzahl und dazu die Leistung oder das Drehmoment an, oder einen Motor. Mit der Drehzahl allein erfahren Sie, wie viel das Getriebe übertragen kann.</translation></message>
<message><source>Give the starts of a worm as its `teeth`.</source><translation>Geben Sie die Gangzahl einer Schnecke als `teeth` an.</translation></message>
<message><source>Give the worm as the `pinion`, with `kind: worm`, and its wheel as the `wheel`.</source><translation>Geben Sie die Schnecke als `pinion` mit `kind: worm` an und das Schneckenrad als `wheel`.</translation></message>
<message><source>Give {gears} a profile shift of {shift:.3g}.</source><translation>Wählen Sie für {gears} eine Profilverschiebung von {shift:.3g}.</translation></message>
<message><source>Give {gears} a tip relief of {relief:g µm}.</source><translation>Sehen Sie für {gears} eine Kopfrücknahme von {relief:g µm} vor.</translation></message>
<message><source>Give {gears} diametral pitch {new}, not {old}.</source><translation>Wählen Sie für {gears} Diametral Pitch {new} statt {old}.</translation></message>
<message><source>Give {gears} module {new:.4g}, not {old:.4g}.</source><translation>Wählen Sie für {gears} Modul {new:.4g} statt {old:.4g}.</translation></message>
<message><source>Give {gears} the smaller module {new:.4g}, not {old:.4g}.</source><translation>Wählen Sie für {gears} den kleineren Modul {new:.4g} statt {old:.4g}.</translation></message>
<message><source>Give {joint:part} a hub of {material:term}.</source><translation>Wählen Sie für {joint:part} eine Nabe aus diesem Werkstoff: {material:term}.</translation></message>
<message><source>Give {joint:part} an interference of {least:.3g µm} to {greatest:.3g µm}.</source><translation>Wählen Sie für {joint:part} ein Übermaß von {least:.3g µm} bis {greatest:.3g µm}.</translation></message>
<message><source>Give {shaft:part} a diameter of {new:.4g mm} at the step from {start:.4g mm} to {end:.4g mm}.</source><translation>Wählen Sie für {shaft:part} im Abschnitt von {start:.4g mm} bis {end:.4g mm} einen Durchmesser von {new:.4g mm}.</translation></message>
<message><source>Given where</source><translation>Ort der Angabe</translation></message>
<message><source>Gleason's proportions set the addendum and the dedendum of both gears.</source><translation>Die Proportionen nach Gleason legen Kopf- und Fußhöhe beider Zahnräder fest.</translation></message>
<message><source>Grade of the oil, ISO VG</source><translation>Ölklasse, ISO VG</translation></message>
<message><source>Grease the teeth.</source><translation>Fetten Sie die Zähne.</translation></message>
<message><source>Greased plastic usually wears less, but GearLoad has no figure for it. Test how long it lasts.</source><translation>Gefetteter Kunststoff verschleißt meist weniger, doch GearLoad hat dafür keinen Wert. Erproben Sie, wie lange er hält.</translation></message>
<message><source>Grind {gears} to grade {grade}, with a tip relief of {relief:g µm}.</source><translation>Schleifen Sie {gears} auf Verzahnungsqualität {grade}, mit einer Kopfrücknahme von {relief:g µm}.</translation></message>
<message><source>HD Hex</source><translation>HD Hex</translation></message>
<message><source>HPC Gears p. 805</source><translation>HPC Gears S. 805</translation></message>
<message><source>HPC Gears p. 806</source><translation>HPC Gears S. 806</translation></message>
<message><source>HPC Gears p. 806, for a 30° helix</source><translation>HPC Gears S. 806, für 30° Schrägungswinkel</translation></message>
<message><source>HPC Gears p. 807</source><translation>HPC Gears S. 807</translation></message>
<message><source>HPC Gears p. 809</source><translation>HPC Gears S. 809</translation></message>
<message><source>HPC Gears p. 810</source><translation>HPC Gears S. 810</translation></message>
<message><source>HPC Gears p. 811; it has no column for 12 h, where the divisor is 1</source><translation>HPC Gears S. 811; dort fehlt die Spalte für 12 h, wo der Divisor 1 ist</translation></message>
<message><source>HPC Gears p. 812</source><translation>HPC Gears S. 812</translation></message>
<message><source>HPC Gears p. 814. Below 30 ft/min the first value is used with a warning, because friction goes on rising.</source><translation>HPC Gears S. 814. Unter 30 ft/min wird der erste Wert mit einer Warnung verwendet, weil die Reibung weiter steigt.</translation></message>
<message><source>HPC Gears, backlash table</source><translation>HPC Gears, Flankenspieltabelle</translation></message>
<message><source>HPC Gears, corrected teeth: (z + 1) m</source><translation>HPC Gears, korrigierte Verzahnung: (z + 1) m</translation></message>
<message><source>HPC Gears, corrected teeth: (z + 3) m</source><translation>HPC Gears, korrigierte Verzahnung: (z + 3) m</translation></message>
<message><source>HPC Gears, formulas</source><translation>HPC Gears, Formeln</translation></message>
<message><source>HPC Gears, formulas for bevel gears</source><translation>HPC Gears, Formeln für Kegelräder</translation></message>
<message><source>HPC Gears, formulas for spur gears</source><translation>HPC Gears, Formeln für geradverzahnte Stirnräder</translation></message>
<message><source>HPC Gears, formulas for worms and wheels</source><translation>HPC Gears, Formeln für Schnecken und Schneckenräder</translation></message>
<message><source>HPC Gears, formulas for worms and wheels: (z + 2) m</source><translation>HPC Gears, Formeln für Schnecken und Schneckenräder: (z + 2) m</translation></message>
<message><source>HPC Gears, formulas for worms and wheels: (z + 3) m</source><translation>HPC Gears, Formeln für Schnecken und Schneckenräder: (z + 3) m</translation></message>
<message><source>HPC Gears, formulas: 25.4 / m</source><translation>HPC Gears, Formeln: 25,4 / m</translation></message>
<message><source>HPC Gears, formulas: π d / tan β</source><translation>HPC Gears, Formeln: π d / tan β</translation></message>
<message><source>HPC Gears, formulas: π m</source><translation>HPC Gears, Formeln: π m</translation></message>
<message><source>HPC Gears, formulas; at the standard centre distance</source><translation>HPC Gears, Formeln; beim Null-Achsabstand</translation></message>
<message><source>HPC Gears, formulas; with the gear's own addendum and shift</source><translation>HPC Gears, Formeln; mit Kopfhöhe und Profilverschiebung des Zahnrads</translation></message>
<message><source>HPC Gears, formulas; with the gear's own dedendum and shift</source><translation>HPC Gears, Formeln; mit Fußhöhe und Profilverschiebung des Zahnrads</translation></message>
<message><source>HPC Gears, formulas; with the gear's own proportions and shift</source><translation>HPC Gears, Formeln; mit Zahnhöhen und Profilverschiebung des Zahnrads</translation></message>
<message><source>HPC Gears, formulas; with the profile shifts</source><translation>HPC Gears, Formeln; mit den Profilverschiebungen</translation></message>
<message><source>HPC Gears, stress factors for worms and wheels</source><translation>HPC Gears, Spannungsfaktoren für Schnecken und Schneckenräder</translation></message>
<message><source>HPC gives no Sc for a worm of {worm:term} on a wheel of {wheel:term}. A worm wheel is usually made of phosphor bronze.</source><translation>HPC nennt kein Sc für diese Paarung (Schnecke: {worm:term}; Rad: {wheel:term}). Ein Schneckenrad besteht meist aus Phosphorbronze.</translation></message>
<message><source>HPC halves Xb for an idler</source><translation>HPC halbiert Xb bei einem Zwischenrad</translation></message>
<message><source>HPC has no wear figures for this pair of metals, so low figures of other metals are used. Such a pair may seize unless it runs slowly and is well lubricated. A wheel of phosphor bronze on a steel worm is safer.</source><translation>HPC hat für diese Metallpaarung keine Verschleißwerte, daher werden niedrige Werte anderer Metalle verwendet. Eine solche Paarung kann fressen, wenn sie nicht langsam läuft und gut geschmiert ist. Ein Rad aus Phosphorbronze an einer Stahlschnecke ist sicherer.</translation></message>
<message><source>HPC unhardened worm</source><translation>ungehärtete HPC-Schnecke</translation></message>
<message><source>HPC's Y table</source><translation>HPC-Tabelle für Y</translation></message>
<message><source>HPC's backlash table</source><translation>Flankenspieltabelle von HPC</translation></message>
<message><source>HPC's bevel Y table</source><translation>HPC-Kegelradtabelle für Y</translation></message>
<message><source>HPC's bevel Y table ends at {most:g} teeth, where Y is still falling, so it has no safe value for {teeth:.0f}.</source><translation>Die HPC-Kegelradtabelle für Y endet bei {most:g} Zähnen, wo Y noch fällt. Sie hat daher keinen sicheren Wert für {teeth:.0f}.</translation></message>
<message><source>HPC's bevel Z table</source><translation>HPC-Kegelradtabelle für Z</translation></message>
<message><source>HPC's bevel running-time table</source><translation>HPC-Kegelradtabelle der Laufzeiten</translation></message>
<message><source>HPC's bevel speed factor table for strength</source><translation>HPC-Kegelradtabelle der Drehzahlfaktoren für Festigkeit</translation></message>
<message><source>HPC's bevel speed factor table for wear</source><translation>HPC-Kegelradtabelle der Drehzahlfaktoren für Verschleiß</translation></message>
<message><source>HPC's formula for strength</source><translation>HPC-Formel für Festigkeit</translation></message>
<message><source>HPC's friction table</source><translation>HPC-Reibungstabelle</translation></message>
<message><source>HPC's helical Z table</source><translation>HPC-Tabelle für Z bei Schrägverzahnung</translation></message>
<message><source>HPC's sand-cast phosphor bronze, scaled by JGMA 405's factors, recalled and not checked</source><translation>Sandguss-Phosphorbronze von HPC, umgerechnet mit den Faktoren der JGMA 405, aus dem Gedächtnis und nicht geprüft</translation></message>
<message><source>HPC's speed factor table for strength</source><translation>HPC-Tabelle der Drehzahlfaktoren für Festigkeit</translation></message>
<message><source>HPC's speed factor table for wear</source><translation>HPC-Tabelle der Drehzahlfaktoren für Verschleiß</translation></message>
<message><source>HPC's spur Z table</source><translation>HPC-Tabelle für Z bei Geradverzahnung</translation></message>
<message><source>HPC's worm running-time table</source><translation>HPC-Laufzeittabelle für Schnecken</translation></message>
<message><source>HPC's worm speed factor for strength</source><translation>HPC-Drehzahlfaktor für Festigkeit bei Schnecken</translation></message>
<message><source>HPC's worm speed factor for wear</source><translation>HPC-Drehzahlfaktor für Verschleiß bei Schnecken</translation></message>
<message><source>HPC, at the lowest speed and the shortest running time</source><translation>HPC, bei der niedrigsten Drehzahl und der kürzesten Laufzeit</translation></message>
<message><source>HPC, coefficients of friction for worm gearing; or given by the user</source><translation>HPC, Reibungszahlen für Schneckengetriebe; oder vom Benutzer angegeben</translation></message>
<message><source>HPC, converted from inch units</source><translation>HPC, aus Zolleinheiten umgerechnet</translation></message>
<message><source>HPC, efficiency</source><translation>HPC, Wirkungsgrad</translation></message>
<message><source>HPC, formulas for worms and wheels</source><translation>HPC, Formeln für Schnecken und Schneckenräder</translation></message>
<message><source>HPC, input torque</source><translation>HPC, Antriebsdrehmoment</translation></message>
<message><source>HPC, load calculations</source><translation>HPC, Lastberechnung</translation></message>
<message><source>HPC, load calculations for bevels</source><translation>HPC, Lastberechnung für Kegelräder</translation></message>
<message><source>HPC, material rating</source><translation>HPC, Werkstoffkennwerte</translation></message>
<message><source>HPC, multiple contact: the hours a day times the contacts in a revolution</source><translation>HPC, Mehrfacheingriff: die Stunden am Tag mal die Eingriffe je Umdrehung</translation></message>
<message><source>HPC, output torque</source><translation>HPC, Abtriebsdrehmoment</translation></message>
<message><source>HPC, running time</source><translation>HPC, Laufzeit</translation></message>
<message><source>HPC, running time of bevel gears; beyond the table, its trend is extended</source><translation>HPC, Laufzeit von Kegelrädern; jenseits der Tabelle wird ihr Verlauf extrapoliert</translation></message>
<message><source>HPC, running time, at 10 minutes a day</source><translation>HPC, Laufzeit, bei 10 Minuten am Tag</translation></message>
<message><source>HPC, speed factors for bevel gears</source><translation>HPC, Drehzahlfaktoren für Kegelräder</translation></message>
<message><source>HPC, speed factors for spur and helical gears</source><translation>HPC, Drehzahlfaktoren für gerad- und schrägverzahnte Stirnräder</translation></message>
<message><source>HPC, speed factors for worms and wheels</source><translation>HPC, Drehzahlfaktoren für Schnecken und Schneckenräder</translation></message>
<message><source>HPC, speed factors for worms and wheels, at 10 rpm</source><translation>HPC, Drehzahlfaktoren für Schnecken und Schneckenräder, bei 10 1/min</translation></message>
<message><source>HPC, strength factors</source><translation>HPC, Festigkeitsfaktoren</translation></message>
<message><source>HPC, strength factors for bevel gears</source><translation>HPC, Festigkeitsfaktoren für Kegelräder</translation></message>
<message><source>HPC, strength factors for spur and helical gears</source><translation>HPC, Festigkeitsfaktoren für gerad- und schrägverzahnte Stirnräder</translation></message>
<message><source>HPC, stress factors for worms and wheels</source><translation>HPC, Spannungsfaktoren für Schnecken und Schneckenräder</translation></message>
<message><source>HPC, zone factors</source><translation>HPC, Zonenfaktoren</translation></message>
<message><source>HPC, zone factors for bevel gears</source><translation>HPC, Zonenfaktoren für Kegelräder</translation></message>
<message><source>HPC, zone factors for spur and helical gears</source><translation>HPC, Zonenfaktoren für gerad- und schrägverzahnte Stirnräder</translation></message>
<message><source>HPC: ((R + 1) / (R - 1))^0.8 for an internal mesh of ratio R</source><translation>HPC: ((R + 1) / (R - 1))^0,8 für ein Innenradpaar mit der Übersetzung R</translation></message>
<message><source>HPC: 0.75 sec² β; 1 if rated as a spur gear</source><translation>HPC: 0,75 sec² β; 1 bei Nachrechnung als geradverzahntes Stirnrad</translation></message>
<message><source>HPC: 1 + 3 / T for an internal gear of T teeth</source><translation>HPC: 1 + 3 / T für ein Hohlrad mit T Zähnen</translation></message>
<message><source>HPC: 1.33 cos² β; 1 if rated as a spur gear</source><translation>HPC: 1,33 cos² β; 1 bei Nachrechnung als geradverzahntes Stirnrad</translation></message>
<message><source>HPC: 2 √(M (OD - M)), at most the wheel's face width</source><translation>HPC: 2 √(M (OD - M)), höchstens die Zahnbreite des Rads</translation></message>
<message><source>HPC: the arc of the worm's outside circle whose chord is efw</source><translation>HPC: der Bogen des Kopfkreises der Schnecke mit der Sehne efw</translation></message>
<message><source>HPC: π d n / cos λ</source><translation>HPC: π d n / cos λ</translation></message>
<message><source>Half of the strength of a solid test bar, because printing can halve it</source><translation>Die halbe Festigkeit eines massiven Probestabs, da das Drucken sie halbieren kann</translation></message>
<message><source>Hb</source><translation>Hb</translation></message>
<message><source>Hc</source><translation>Hc</translation></message>
<message><source>Held</source><translation>Festgehalten</translation></message>
<message><source>Helical</source><translation>Schräg</translation></message>
<message><source>Helical flanks with tip relief or crowning are modified by experience, so f_ZCa is {factor:g}. Give f_ZCa as 1 if a contact analysis chose the modifications.</source><translation>Schrägverzahnte Flanken mit Kopfrücknahme oder Balligkeit gelten als nach Erfahrung modifiziert, daher ist f_ZCa gleich {factor:g}. Geben Sie für f_ZCa den Wert 1 an, wenn die Modifikationen aus einer Zahnkontaktanalyse stammen.</translation></message>
<message><source>Helical pair</source><translation>Schrägstirnradpaar</translation></message>
<message><source>Helix</source><translation>β</translation></message>
<message><source>Helix angle, °</source><translation>Schrägungswinkel, °</translation></message>
<message><source>Helix hand</source><translation>Steigungsrichtung</translation></message>
<message><source>Helix hand. For a double helix, give the half at the positive end of the axis.</source><translation>Steigungsrichtung. Bei Doppelschrägverzahnung gilt die Hälfte am positiven Ende der Achse.</translation></message>
<message><source>HepcoMotion's BS 436 calculator</source><translation>BS-436-Rechner von HepcoMotion</translation></message>
<message><source>Hertz's pressure at the worst contact over that of involutes at the pitch point</source><translation>Hertzsche Pressung im ungünstigsten Berührpunkt, bezogen auf die von Evolventen im Wälzpunkt</translation></message>
<message><source>Hexagon</source><translation>Sechskant</translation></message>
<message><source>Hexagon, mm</source><translation>Sechskant, mm</translation></message>
<message><source>Holding torque, N·m</source><translation>Haltemoment, N·m</translation></message>
<message><source>Holds</source><translation>Hält</translation></message>
<message><source>Holds against breaking, but its wear is unknown.</source><translation>Hält gegen Bruch, aber der Verschleiß ist unbekannt.</translation></message>
<message><source>Holds.</source><translation>Hält.</translation></message>
<message><source>Hole Ø, mm</source><translation>Loch-Ø, mm</translation></message>
<message><source>Hours a day</source><translation>Stunden pro Tag</translation></message>
<message><source>Hours per day</source><translation>Stunden pro Tag</translation></message>
<message><source>Housing, from {bearing:name}</source><translation>Gehäuse, von {bearing:name}</translation></message>
<message><source>How well the load is known</source><translation>Wie genau die Last bekannt ist</translation></message>
<message><source>Hub joint of {name}</source><translation>Nabenverbindung von {name}</translation></message>
<message><source>IACS UR M56.1.6.2, which gives the last value for six or more planets</source><translation>IACS UR M56.1.6.2; dort gilt der letzte Wert für sechs oder mehr Planetenräder</translation></message>
<message><source>IF flanks</source><translation>IF-Flanken</translation></message>
<message><source>ISO</source><translation>ISO</translation></message>
<message><source>ISO 10300-1 Annex A</source><translation>ISO 10300-1 Anhang A</translation></message>
<message><source>ISO 10300-1 Table 4</source><translation>ISO 10300-1 Tabelle 4</translation></message>
<message><source>ISO 10300-1, method B</source><translation>ISO 10300-1, Verfahren B</translation></message>
<message><source>ISO 10300-1, method C</source><translation>ISO 10300-1, Verfahren C</translation></message>
<message><source>ISO 10300-1, solid gears</source><translation>ISO 10300-1, Vollräder</translation></message>
<message><source>ISO 10300-1: 0.85 b</source><translation>ISO 10300-1: 0,85 b</translation></message>
<message><source>ISO 10300-1; 1 without a cutter radius</source><translation>ISO 10300-1; 1 ohne Messerkopfradius</translation></message>
<message><source>ISO 10300-1; the angle is in degrees</source><translation>ISO 10300-1; der Winkel ist in Grad angegeben</translation></message>
<message><source>ISO 10300-2 Table 5: 3 for low profile crowning, and 1.5 for high</source><translation>ISO 10300-2 Tabelle 5: 3 für kleine Höhenballigkeit, 1,5 für große</translation></message>
<message><source>ISO 10300-2, which calls it σ_HP</source><translation>ISO 10300-2, dort σ_HP genannt</translation></message>
<message><source>ISO 10300-3, at the 30° tangent</source><translation>ISO 10300-3, an der 30°-Tangente</translation></message>
<message><source>ISO 10300-3, generated teeth with the load at the tip</source><translation>ISO 10300-3, gewälzte Zähne mit Kraftangriff am Zahnkopf</translation></message>
<message><source>ISO 10300-3, which calls it σ_FP</source><translation>ISO 10300-3, dort σ_FP genannt</translation></message>
<message><source>ISO 1328-1:2013, at the mean diameter</source><translation>ISO 1328-1:2013, am mittleren Durchmesser</translation></message>
<message><source>ISO 1328-1:2013; from the accuracy</source><translation>ISO 1328-1:2013; aus der Verzahnungsqualität</translation></message>
<message><source>ISO 1328-1:2013; the larger of both gears</source><translation>ISO 1328-1:2013; der größere Wert beider Zahnräder</translation></message>
<message><source>ISO 281's table for deep-groove ball bearings</source><translation>Tabelle der ISO 281 für Rillenkugellager</translation></message>
<message><source>ISO 281, as given in SKF's general catalogue</source><translation>ISO 281, nach dem SKF-Hauptkatalog</translation></message>
<message><source>ISO 281, as given in a secondary source</source><translation>ISO 281, nach einer Sekundärquelle</translation></message>
<message><source>ISO 281; for a level of cleanliness, the middle of its range</source><translation>ISO 281; bei einem Sauberkeitsgrad die Mitte seines Bereichs</translation></message>
<message><source>ISO 6336-1, from both helix slope tolerances</source><translation>ISO 6336-1, aus beiden Flankenlinien-Winkeltoleranzen</translation></message>
<message><source>ISO 6336-1, from the materials; GearLoad limits it for very soft steels</source><translation>ISO 6336-1, aus den Werkstoffen; GearLoad begrenzt den Wert bei sehr weichen Stählen</translation></message>
<message><source>ISO 6336-1, from the ratio of face width to tooth depth</source><translation>ISO 6336-1, aus dem Verhältnis von Zahnbreite zu Zahnhöhe</translation></message>
<message><source>ISO 6336-1, from the shocks</source><translation>ISO 6336-1, aus den Stößen</translation></message>
<message><source>ISO 6336-1, method B</source><translation>ISO 6336-1, Verfahren B</translation></message>
<message><source>ISO 6336-1, method C</source><translation>ISO 6336-1, Verfahren C</translation></message>
<message><source>ISO 6336-1, solid discs</source><translation>ISO 6336-1, Vollscheibenräder</translation></message>
<message><source>ISO 6336-1: from mid-span, or beyond the nearer bearing</source><translation>ISO 6336-1: ab der Mitte zwischen den Lagern oder über das nähere Lager hinaus</translation></message>
<message><source>ISO 6336-1; by default the relief that running in gives</source><translation>ISO 6336-1; ohne Angabe die Rücknahme, die durch Einlaufen entsteht</translation></message>
<message><source>ISO 6336-1; the angle is in degrees</source><translation>ISO 6336-1; Winkel in Grad</translation></message>
<message><source>ISO 6336-2 Table 3; 1 needs a contact analysis</source><translation>ISO 6336-2 Tabelle 3; 1 erfordert eine Kontaktanalyse</translation></message>
<message><source>ISO 6336-2, from the softer material</source><translation>ISO 6336-2, aus dem weicheren Werkstoff</translation></message>
<message><source>ISO 6336-2: 0.85 to 1</source><translation>ISO 6336-2: 0,85 bis 1</translation></message>
<message><source>ISO 6336-2; only a light use permits some pitting</source><translation>ISO 6336-2; nur eine leichte Nutzung erlaubt etwas Grübchenbildung</translation></message>
<message><source>ISO 6336-3, at the 30° tangent</source><translation>ISO 6336-3, an der 30°-Tangente</translation></message>
<message><source>ISO 6336-3, at the 30° tangent, or a ring's 60° tangent</source><translation>ISO 6336-3, an der 30°-Tangente, beim Hohlrad an der 60°-Tangente</translation></message>
<message><source>ISO 6336-3, because AGMA 6134 gives no rule</source><translation>ISO 6336-3, weil AGMA 6134 keine Regel angibt</translation></message>
<message><source>ISO 6336-3, from the thinnest rim</source><translation>ISO 6336-3, aus der dünnsten Stelle des Zahnkranzes</translation></message>
<message><source>ISO 6336-3, method B, with f_eps</source><translation>ISO 6336-3, Verfahren B, mit f_eps</translation></message>
<message><source>ISO 6336-3: 0.85 to 1</source><translation>ISO 6336-3: 0,85 bis 1</translation></message>
<message><source>ISO 6336-3: z / (cos² β_b cos β)</source><translation>ISO 6336-3: z / (cos² β_b cos β)</translation></message>
<message><source>ISO 6336-3; 1 for a thick rim</source><translation>ISO 6336-3; 1 bei dickem Zahnkranz</translation></message>
<message><source>ISO 6336-3; by default 0, or the opposite of a ring's positive shift</source><translation>ISO 6336-3; ohne Angabe 0 oder die positive Profilverschiebung des Hohlrads mit umgekehrtem Vorzeichen</translation></message>
<message><source>ISO 6336-3; by default half of the ring's, and at most 50</source><translation>ISO 6336-3; ohne Angabe die halbe Zähnezahl des Hohlrads, höchstens 50</translation></message>
<message><source>ISO 6336-3; by default the basic rack's root radius, as far as it fits</source><translation>ISO 6336-3; ohne Angabe der Fußrundungsradius des Bezugsprofils, soweit er passt</translation></message>
<message><source>ISO 6336-5 Table 1: {material:term}, {quality}</source><translation>ISO 6336-5 Tabelle 1: {material:term}, {quality}</translation></message>
<message><source>ISO 6336-5 allows S235 0.33</source><translation>ISO 6336-5 lässt 0,33 für S235 zu</translation></message>
<message><source>ISO 6336-5 allows S235 0.83</source><translation>ISO 6336-5 lässt 0,83 für S235 zu</translation></message>
<message><source>ISO 6336-5 allows ordinary grey iron 0.25</source><translation>ISO 6336-5 lässt für gewöhnlichen Grauguss 0,25 zu</translation></message>
<message><source>ISO 6336-5 allows ordinary grey iron 1.5</source><translation>ISO 6336-5 lässt für gewöhnlichen Grauguss 1,5 zu</translation></message>
<message><source>ISO 6336-5 allows the next grade 0.24</source><translation>ISO 6336-5 lässt für die nächste Sorte 0,24 zu</translation></message>
<message><source>ISO 6336-5 allows the next grade 0.36</source><translation>ISO 6336-5 lässt für die nächste Sorte 0,36 zu</translation></message>
<message><source>ISO 6336-5 allows the next grade 0.61</source><translation>ISO 6336-5 lässt für die nächste Sorte 0,61 zu</translation></message>
<message><source>ISO 6336-5 allows the next grade 0.92</source><translation>ISO 6336-5 lässt für die nächste Sorte 0,92 zu</translation></message>
<message><source>ISO 76, under the shocks or the peak torque, whichever is worse</source><translation>ISO 76, bei Stößen oder Spitzendrehmoment; der ungünstigere Fall gilt</translation></message>
<message><source>ISO/TS 6336-21, for steel</source><translation>ISO/TS 6336-21, für Stahl</translation></message>
<message><source>ISO/TS 6336-21, from the paths of approach and recess</source><translation>ISO/TS 6336-21, aus der Eintritt- und der Austritt-Eingriffsstrecke</translation></message>
<message><source>ISO/TS 6336-21, from the total contact ratio</source><translation>ISO/TS 6336-21, aus der Gesamtüberdeckung</translation></message>
<message><source>ISO/TS 6336-21, method A</source><translation>ISO/TS 6336-21, Verfahren A</translation></message>
<message><source>ISO/TS 6336-21, method C</source><translation>ISO/TS 6336-21, Verfahren C</translation></message>
<message><source>ISO/TS 6336-21, with both temperatures in °C</source><translation>ISO/TS 6336-21, mit beiden Temperaturen in °C</translation></message>
<message><source>ISO/TS 6336-21, with v at most 50 m/s</source><translation>ISO/TS 6336-21, mit v höchstens 50 m/s</translation></message>
<message><source>ISO/TS 6336-21: (1 + mates) / 2</source><translation>ISO/TS 6336-21: (1 + Gegenräder) / 2</translation></message>
<message><source>ISO/TS 6336-21: 1 when run in, and 1 + 30 Ra / ρ when new</source><translation>ISO/TS 6336-21: eingelaufen 1, neu 1 + 30 Ra / ρ</translation></message>
<message><source>ISO/TS 6336-21: mineral 1, PAO 0.8, polyglycol 0.7</source><translation>ISO/TS 6336-21: Mineralöl 1; PAO 0,8; Polyglykol 0,7</translation></message>
<message><source>ISO/TS 6336-21: spray 1.2, dip 1, submerged 0.2</source><translation>ISO/TS 6336-21: Einspritzschmierung 1,2; Tauchschmierung 1; ganz im Öl 0,2</translation></message>
<message><source>ISO/TS 6336-21: the deflection of the teeth</source><translation>ISO/TS 6336-21: die Zahnverformung</translation></message>
<message><source>ISO/TS 6336-21; 1 for grades coarser than 6</source><translation>ISO/TS 6336-21; 1 bei Verzahnungsqualitäten gröber als 6</translation></message>
<message><source>ISO/TS 6336-21; the lower of both materials</source><translation>ISO/TS 6336-21; der kleinere Wert beider Werkstoffe</translation></message>
<message><source>If a gear comes from an older version of FCGear, make it again with the installed version.</source><translation>Stammt ein Zahnrad aus einer älteren Version von FCGear, erzeugen Sie es mit der installierten Version neu.</translation></message>
<message><source>If a part is a gear, select a round face or edge on its axis, and use Set Gear Data.</source><translation>Ist ein Teil ein Zahnrad, wählen Sie eine runde Fläche oder Kante auf seiner Achse und dann Verzahnungsdaten festlegen.</translation></message>
<message><source>If a part is a gear, type its teeth, module and face width into a job file, and rate that file.</source><translation>Ist ein Teil ein Zahnrad, tragen Sie Zähnezahl, Modul und Zahnbreite in eine Auftragsdatei ein und rechnen Sie diese nach.</translation></message>
<message><source>If a sun is only a spare, leave its file out.</source><translation>Ist ein Sonnenrad nur ein Ersatzteil, lassen Sie seine Datei weg.</translation></message>
<message><source>If it is not, name it '{steel} normalised'.</source><translation>Trifft das nicht zu, nennen Sie den Werkstoff '{steel} normalised'.</translation></message>
<message><source>If it may wear early, it carries {torque:N·m} at the driver without breaking.</source><translation>Wenn vorzeitiger Verschleiß zulässig ist, überträgt es {torque:N·m} am treibenden Rad, ohne zu brechen.</translation></message>
<message><source>If it sits on a sleeve or a hub, give that diameter as its `journal`.</source><translation>Wenn das Lager auf einer Hülse oder Nabe sitzt, geben Sie deren Durchmesser als `journal` an.</translation></message>
<message><source>If that is wrong, choose the material.</source><translation>Falls das nicht stimmt, wählen Sie den Werkstoff.</translation></message>
<message><source>If that is wrong, name it with --material.</source><translation>Falls das nicht stimmt, nennen Sie den Werkstoff mit --material.</translation></message>
<message><source>If the file is in inches, the module is {module:.3g} mm.</source><translation>Ist die Datei in Zoll, beträgt der Modul {module:.3g} mm.</translation></message>
<message><source>If the file is in metres, the module is {module:.3g} mm.</source><translation>Ist die Datei in Metern, beträgt der Modul {module:.3g} mm.</translation></message>
<message><source>If the files are in the coordinates of their assembly, it has a fault.</source><translation>Falls die Dateien in den Koordinaten ihrer Baugruppe vorliegen, hat diese einen Fehler.</translation></message>
<message><source>If the gears are printed in PLA, the answer is this.</source><translation>Sind die Zahnräder aus PLA gedruckt, gilt dieses Ergebnis.</translation></message>
<message><source>If the gears need not be printed</source><translation>Wenn die Zahnräder nicht gedruckt sein müssen</translation></message>
<message><source>If the load rises</source><translation>Bei steigender Last</translation></message>
<message><source>If the load stays on {gear:part} for days, keep it below {share:.0f} % of this peak. That is a guess.</source><translation>Wenn die Last tagelang auf {gear:part} wirkt, halten Sie sie unter {share:.0f} % dieser Spitzenlast. Das ist eine grobe Schätzung.</translation></message>
<message><source>If the output only swings to and fro, a few teeth take all the cycles.</source><translation>Schwenkt der Abtrieb nur hin und her, tragen wenige Zähne alle Lastspiele.</translation></message>
<message><source>If they turn together, put them on one shaft.</source><translation>Drehen sich beide gemeinsam, setzen Sie sie auf eine Welle.</translation></message>
<message><source>If they turn together, put them on one shaft. If they do not, name a shaft for each.</source><translation>Drehen sie sich gemeinsam, setzen Sie sie auf eine Welle. Andernfalls nennen Sie jeweils eine eigene Welle.</translation></message>
<message><source>If you have no gears yet, press Size a Pair, or open an example from the GearLoad menu.</source><translation>Wenn Sie noch keine Zahnräder haben, klicken Sie auf Radpaar auslegen oder öffnen Sie ein Beispiel aus dem Menü GearLoad.</translation></message>
<message><source>If {gear:part} is {casting:term} instead, its flanks carry {percent:.0f} % less. Then choose the material 'phosphor bronze'.</source><translation>Hat {gear:part} eine andere Gussart ({casting:term}), tragen die Flanken {percent:.0f} % weniger. Wählen Sie dann den Werkstoff 'phosphor bronze'.</translation></message>
<message><source>If {life:hours} of running are enough, choose the use '{use:term}'.</source><translation>Wenn {life:hours} Laufzeit genügen, wählen Sie die Nutzung '{use:term}' (`use: {use}`).</translation></message>
<message><source>If {other:bearing} takes the other direction, set `thrust` on it too.</source><translation>Wenn {other:bearing} die andere Richtung übernimmt, setzen Sie `thrust` auch dort.</translation></message>
<message><source>Imperial</source><translation>Imperial</translation></message>
<message><source>Imperial units</source><translation>Imperiale Einheiten</translation></message>
<message><source>In DIN 3996, the worm dips in the oil and runs without pause, in a ribbed housing with a fan. If there is no fan, set the factor fan to 0.</source><translation>Nach DIN 3996 taucht die Schnecke ins Öl und läuft ohne Pause, in einem verrippten Gehäuse mit Lüfter. Gibt es keinen Lüfter, setzen Sie den Faktor fan auf 0.</translation></message>
<message><source>In a sweep it follows from the worm.</source><translation>In einer Variantenrechnung folgt dies aus der Schnecke.</translation></message>
<message><source>In a sweep, the worm has to be the pinion, and the shaft angle has to be 90°.</source><translation>In einer Variantenrechnung muss die Schnecke das Ritzel sein und der Achsenwinkel 90° betragen.</translation></message>
<message><source>In continuous running, the oil would reach about {temperature:.0f °C} in a small housing without a fan, but its limit is {limit:g °C}. Give the outer area of your housing as the factor A, in m², to check it.</source><translation>Im Dauerbetrieb würde das Öl in einem kleinen Gehäuse ohne Lüfter etwa {temperature:.0f °C} erreichen, aber seine Grenze liegt bei {limit:g °C}. Geben Sie für den Nachweis die Außenfläche Ihres Gehäuses als Faktor A in m² an.</translation></message>
<message><source>In light use, a few pits in the flanks are acceptable (limited pitting).</source><translation>Bei leichter Nutzung sind einzelne Grübchen in den Flanken zulässig (begrenzte Grübchenbildung).</translation></message>
<message><source>In oil above {limit:g °C} the teeth are weaker than this rating says. Give Y_theta.</source><translation>In Öl über {limit:g °C} sind die Zähne schwächer, als diese Nachrechnung ergibt. Geben Sie Y_theta an.</translation></message>
<message><source>In that case, add --stl-unit {unit} for an STL file, or export it again in millimetres. The flag also takes cm and mm.</source><translation>Ergänzen Sie in diesem Fall bei einer STL-Datei --stl-unit {unit} oder exportieren Sie die Datei erneut in Millimetern. Die Option nimmt auch cm und mm an.</translation></message>
<message><source>In that case, scale the mesh by {factor:g}, or give stl_unit='{unit}' to open_files.</source><translation>Skalieren Sie in diesem Fall das Netz mit {factor:g} oder übergeben Sie stl_unit='{unit}' an open_files.</translation></message>
<message><source>In the case '{case}': {running}</source><translation>Im Lastfall '{case}': {running}</translation></message>
<message><source>In the heaviest case, it carries {carried} of the {asked} asked.</source><translation>Im schwersten Lastfall trägt es {carried} von geforderten {asked}.</translation></message>
<message><source>In the other direction, the thrust of {shaft:shaft} goes to {bearings:bearings}.</source><translation>In der anderen Richtung wirkt die Axialkraft von {shaft:shaft} auf {bearings:bearings}.</translation></message>
<message><source>In this model, the change is not enough.</source><translation>In diesem Modell reicht die Änderung nicht aus.</translation></message>
<message><source>In {analysis}, {gear:part} is made of {material}.</source><translation>In {analysis} besteht {gear:part} aus {material}.</translation></message>
<message><source>Increase the addendum.</source><translation>Vergrößern Sie die Zahnkopfhöhe.</translation></message>
<message><source>Indent with spaces, not tabs.</source><translation>Rücken Sie mit Leerzeichen ein, nicht mit Tabulatoren.</translation></message>
<message><source>Infill of printed gears</source><translation>Füllung gedruckter Zahnräder</translation></message>
<message><source>Input</source><translation>Eingabe</translation></message>
<message><source>Input assembly</source><translation>Baugruppe Antrieb</translation></message>
<message><source>Input front bearing 6305</source><translation>Antriebslager vorn 6305</translation></message>
<message><source>Input pinion</source><translation>Antriebsritzel</translation></message>
<message><source>Input rear bearing 6305</source><translation>Antriebslager hinten 6305</translation></message>
<message><source>Input shaft</source><translation>Antriebswelle</translation></message>
<message><source>Inputs</source><translation>Eingaben</translation></message>
<message><source>Intermediate assembly</source><translation>Baugruppe Vorgelege</translation></message>
<message><source>Intermediate front bearing 6305</source><translation>Zwischenlager vorn 6305</translation></message>
<message><source>Intermediate rear bearing 6305</source><translation>Zwischenlager hinten 6305</translation></message>
<message><source>Intermediate shaft</source><translation>Zwischenwelle</translation></message>
<message><source>Involute teeth would run evenly.</source><translation>Evolventenzähne würden gleichmäßig laufen.</translation></message>
<message><source>Is a directory</source><translation>Das ist ein Ordner</translation></message>
<message><source>It breaks.</source><translation>Es bricht.</translation></message>
<message><source>It can carry {torque:N·m} ({power:power}) at {speed:rpm}.</source><translation>Das Getriebe kann {torque:N·m} ({power:power}) bei {speed:rpm} übertragen.</translation></message>
<message><source>It can carry {torque:N·m} at standstill.</source><translation>Das Getriebe kann im Stillstand {torque:N·m} übertragen.</translation></message>
<message><source>It carries only {carried}.</source><translation>Das Getriebe trägt nur {carried}.</translation></message>
<message><source>It carries this load, but not the peak.</source><translation>Das Getriebe trägt diese Last, aber nicht die Lastspitze.</translation></message>
<message><source>It carries {torque} at the driver.</source><translation>Das Getriebe trägt {torque} am treibenden Rad.</translation></message>
<message><source>It carries {torque}.</source><translation>Das Getriebe trägt {torque}.</translation></message>
<message><source>It carries {unbroken} without breaking, and {carried} without early wear.</source><translation>Das Getriebe trägt {unbroken} ohne Bruch und {carried} ohne vorzeitigen Verschleiß.</translation></message>
<message><source>It could not be rated.</source><translation>Es konnte nicht nachgerechnet werden.</translation></message>
<message><source>It does not break, but it does not run true.</source><translation>Es bricht nicht, läuft aber nicht sauber.</translation></message>
<message><source>It does not break, but it wears early.</source><translation>Es bricht nicht, verschleißt aber vorzeitig.</translation></message>
<message><source>It does not change {parts:parts or}.</source><translation>Das ändert nichts an {parts:parts or}.</translation></message>
<message><source>It has a diameter of {sizes}.</source><translation>Der Durchmesser beträgt {sizes}.</translation></message>
<message><source>It has a {hand:term}-hand helix of {angle:.1f °}.</source><translation>Der Schrägungswinkel beträgt {angle:.1f °} (Steigungsrichtung: {hand:term}).</translation></message>
<message><source>It has coordinates that are not numbers, or that are far too large for a part.</source><translation>Die Datei enthält Koordinaten, die keine Zahlen oder für ein Teil viel zu groß sind.</translation></message>
<message><source>It has more than {millions} million triangles, which is the limit. Export it with coarser facets, or export only the gears.</source><translation>Die Datei überschreitet die Grenze von {millions} Millionen Dreiecken. Exportieren Sie sie mit gröberen Facetten oder exportieren Sie nur die Zahnräder.</translation></message>
<message><source>It has more than {most} parts, which is the limit.</source><translation>Die Datei überschreitet die Grenze von {most} Teilen.</translation></message>
<message><source>It has no radial bearing.</source><translation>Die Welle hat kein Radiallager.</translation></message>
<message><source>It has no steps.</source><translation>Die Welle hat keine Abschnitte.</translation></message>
<message><source>It has no teeth where {teeth:g} teeth of module {module:.4g mm} would be.</source><translation>Wo {teeth:g} Zähne mit Modul {module:.4g mm} liegen müssten, sind keine Zähne.</translation></message>
<message><source>It has only one radial bearing.</source><translation>Die Welle hat nur ein Radiallager.</translation></message>
<message><source>It has so few teeth that they are narrow at the root (undercut), which weakens them. Teeth that are drawn without that undercut may rub there. Use a profile shift of {shift:.2f least} or more, or more teeth.</source><translation>Die Zähnezahl ist so klein, dass die Zähne am Zahnfuß schmal (Unterschnitt) und damit schwächer sind. Zähne, die ohne diesen Unterschnitt gezeichnet sind, können dort reiben. Wählen Sie eine Profilverschiebung von mindestens {shift:.2f least} oder mehr Zähne.</translation></message>
<message><source>It has straight teeth.</source><translation>Die Zähne sind gerade.</translation></message>
<message><source>It has these notches: {notches}.</source><translation>Die Welle hat diese Kerben: {notches}.</translation></message>
<message><source>It has {found:g} teeth, not {teeth:g}.</source><translation>Die Zähnezahl ist {found:g}, nicht {teeth:g}.</translation></message>
<message><source>It holds no triangles.</source><translation>Die Datei enthält keine Dreiecke.</translation></message>
<message><source>It holds text, but not that of an STL file.</source><translation>Die Datei enthält Text, aber nicht den einer STL-Datei.</translation></message>
<message><source>It is cut off or damaged, or it is not a 3MF file.</source><translation>Die Datei ist abgeschnitten, beschädigt oder keine 3MF-Datei.</translation></message>
<message><source>It is cut off, or it is not an STL file: it announces {stated} triangles, and holds {present}.</source><translation>Die Datei ist abgeschnitten oder keine STL-Datei: Sie kündigt {stated} Dreiecke an und enthält {present}.</translation></message>
<message><source>It is cut off: its last line, 'endsolid', is missing.</source><translation>Die Datei ist abgeschnitten: Ihre letzte Zeile, 'endsolid', fehlt.</translation></message>
<message><source>It is damaged or cut off: a corner does not have three numbers.</source><translation>Die Datei ist beschädigt oder abgeschnitten: Eine Ecke hat nicht drei Zahlen.</translation></message>
<message><source>It is damaged: a triangle names a vertex that does not exist.</source><translation>Die Datei ist beschädigt: Ein Dreieck nennt einen Eckpunkt, den es nicht gibt.</translation></message>
<message><source>It is damaged: an element of its XML does not end.</source><translation>Die Datei ist beschädigt: Ein Element ihres XML ist nicht geschlossen.</translation></message>
<message><source>It is damaged: an object is a component of itself.</source><translation>Die Datei ist beschädigt: Ein Objekt enthält sich selbst als Komponente.</translation></message>
<message><source>It is damaged: it places the object {id}, which it does not hold.</source><translation>Die Datei ist beschädigt: Sie platziert das Objekt {id}, das sie nicht enthält.</translation></message>
<message><source>It is damaged: not every facet has three corners.</source><translation>Die Datei ist beschädigt: Nicht jede Facette hat drei Ecken.</translation></message>
<message><source>It is damaged: the XML of its model is incomplete or has a wrong value.</source><translation>Die Datei ist beschädigt: Das XML ihres Modells ist unvollständig oder enthält einen falschen Wert.</translation></message>
<message><source>It is empty.</source><translation>Die Datei ist leer.</translation></message>
<message><source>It is encrypted, or packed in a way that 3MF does not allow.</source><translation>Die Datei ist verschlüsselt oder auf eine Art gepackt, die 3MF nicht erlaubt.</translation></message>
<message><source>It is in one object with another gear.</source><translation>Das Zahnrad bildet mit einem anderen Zahnrad ein Objekt.</translation></message>
<message><source>It is made of {material:term}.</source><translation>Der Werkstoff ist {material:term}.</translation></message>
<message><source>It is not a complete 3MF file: the model {member} is missing in it.</source><translation>Die 3MF-Datei ist unvollständig: Das Modell {member} fehlt darin.</translation></message>
<message><source>It is not a regular file.</source><translation>Es ist keine reguläre Datei.</translation></message>
<message><source>It is not rated. Choose a material in place of the unknown one.</source><translation>Es ist nicht nachgerechnet. Wählen Sie einen Werkstoff anstelle des unbekannten.</translation></message>
<message><source>It is only a pointer of Git LFS. Download the file that it stands for.</source><translation>Die Datei ist nur ein Verweis von Git LFS. Laden Sie die Datei herunter, für die er steht.</translation></message>
<message><source>It is rated as a plain rim, as thin as its thinnest wall.</source><translation>Er wird als glatter Zahnkranz nachgerechnet, so dünn wie seine dünnste Wand.</translation></message>
<message><source>It is rated as a plain rim, as thin as its thinnest wall. Repair its triangles, or export it again.</source><translation>Er wird als glatter Zahnkranz nachgerechnet, so dünn wie seine dünnste Wand. Reparieren Sie seine Dreiecke oder exportieren Sie ihn erneut.</translation></message>
<message><source>It is rated as {material:term}.</source><translation>Nachgerechnet wird mit {material:term}.</translation></message>
<message><source>It is rated for {life:hours}, which {daily:g} hours a day stand for.</source><translation>Der Nachweis gilt für {life:hours}. Das entspricht {daily:g} Stunden pro Tag.</translation></message>
<message><source>It is rated for {life:hours}.</source><translation>Der Nachweis gilt für {life:hours}.</translation></message>
<message><source>It is scaled unevenly, so its teeth are not involutes.</source><translation>Das Teil ist ungleichmäßig skaliert. Seine Zähne sind daher keine Evolventen.</translation></message>
<message><source>It is too short for an STL file.</source><translation>Die Datei ist zu kurz für eine STL-Datei.</translation></message>
<message><source>It is wider than half of the shaft.</source><translation>Die Kerbe ist breiter als der halbe Wellendurchmesser.</translation></message>
<message><source>It lies off the shaft.</source><translation>Die Stelle liegt außerhalb der Welle.</translation></message>
<message><source>It may break in time, but not at once.</source><translation>Es kann mit der Zeit brechen, aber nicht sofort.</translation></message>
<message><source>It may break.</source><translation>Es besteht Bruchgefahr.</translation></message>
<message><source>It may lock or run back when the driver lets go, so use a brake to hold a load.</source><translation>Ohne Antrieb kann es selbsthemmend sein oder zurücklaufen. Halten Sie eine Last daher mit einer Bremse.</translation></message>
<message><source>It may overheat, so look up its maker's limit, or choose a smaller or faster bearing.</source><translation>Das Lager kann heißlaufen. Schlagen Sie die Grenzdrehzahl des Herstellers nach, oder wählen Sie ein kleineres Lager oder eines für höhere Drehzahlen.</translation></message>
<message><source>It may scuff, which can ruin the flanks within minutes.</source><translation>Es kann zum Fressen kommen, was die Flanken in Minuten zerstören kann.</translation></message>
<message><source>It meshes with no gear</source><translation>Kämmt mit keinem Zahnrad</translation></message>
<message><source>It needs a shaft whose stiffness is checked.</source><translation>Dafür ist eine Welle nötig, deren Steifigkeit geprüft wird.</translation></message>
<message><source>It probably locks when the driver lets go, but vibration can release it, so use a brake to hold a load.</source><translation>Ohne Antrieb ist es wahrscheinlich selbsthemmend, doch Schwingungen können die Hemmung lösen. Halten Sie eine Last daher mit einer Bremse.</translation></message>
<message><source>It runs back under its load when the driver lets go.</source><translation>Ohne Antrieb läuft es unter seiner Last zurück.</translation></message>
<message><source>It softens.</source><translation>Der Werkstoff erweicht.</translation></message>
<message><source>It turns a life in years into hours, and sets the service factors of the methods that have them. ISO 6336 and the bearings go by the life alone.</source><translation>Damit wird eine Lebensdauer in Jahren in Stunden umgerechnet und der Betriebsfaktor bestimmt, sofern das Verfahren einen hat. Für ISO 6336 und die Lager zählt nur die Lebensdauer.</translation></message>
<message><source>It unpacks to more than {megabytes} MB, which is the limit. Export it with coarser facets, or export only the gears.</source><translation>Die Datei überschreitet entpackt die Grenze von {megabytes} MB. Exportieren Sie sie mit gröberen Facetten oder exportieren Sie nur die Zahnräder.</translation></message>
<message><source>It would then fail.</source><translation>Es würde dann nicht halten.</translation></message>
<message><source>It would then hold.</source><translation>Es würde dann halten.</translation></message>
<message><source>Its XML declares a document type, which 3MF does not allow.</source><translation>Das XML der Datei deklariert einen Dokumenttyp, was 3MF nicht erlaubt.</translation></message>
<message><source>Its `across_flats` has to lie between {least:.4g mm} and {d:.4g mm}.</source><translation>`across_flats` muss zwischen {least:.4g mm} und {d:.4g mm} liegen.</translation></message>
<message><source>Its `inner_diameter` has to be less than the diameter of its shaft.</source><translation>`inner_diameter` muss kleiner sein als der Durchmesser der Welle.</translation></message>
<message><source>Its face, from the shaft to the reference circle</source><translation>Über die Zahnbreite, von der Welle bis zum Teilkreis</translation></message>
<message><source>Its first critical speed is {speed:,.0f rpm}.</source><translation>Die erste kritische Drehzahl beträgt {speed:,.0f rpm}.</translation></message>
<message><source>Its gears are not rated, and the load enters after it.</source><translation>Seine Zahnräder werden nicht nachgerechnet, und die Last wird dahinter eingeleitet.</translation></message>
<message><source>Its hub measures {D:.4g mm} outside, and its shaft {d:.4g mm}.</source><translation>Die Nabe misst außen {D:.4g mm} und die Welle {d:.4g mm}.</translation></message>
<message><source>Its interference is more than a tenth of its diameter. Check the unit.</source><translation>Das Übermaß beträgt mehr als ein Zehntel des Durchmessers. Prüfen Sie die Einheit.</translation></message>
<message><source>Its limits are also lowered in proportion to its hardness.</source><translation>Die Festigkeitswerte werden außerdem im Verhältnis der Härte gesenkt.</translation></message>
<message><source>Its mate</source><translation>Gegenrad</translation></message>
<message><source>Its material is assumed.</source><translation>Der Werkstoff ist angenommen.</translation></message>
<message><source>Its nearest value would be unsafe.</source><translation>Der nächstliegende Wert läge auf der unsicheren Seite.</translation></message>
<message><source>Its peak torque changes in proportion.</source><translation>Das Spitzendrehmoment ändert sich im selben Verhältnis.</translation></message>
<message><source>Its pin is {d_p:.4g mm} thick, and its shaft only {d:.4g mm}.</source><translation>Der Querstift ist {d_p:.4g mm} dick, die Welle aber nur {d:.4g mm}.</translation></message>
<message><source>Its safety against {mode:term} is {safety:safety}, and {required:g} is required.</source><translation>Die Sicherheit ({mode:term}) beträgt {safety:safety}, gefordert ist {required:g}.</translation></message>
<message><source>Its steps have diameters of {sizes}.</source><translation>Die Wellenabschnitte haben die Durchmesser {sizes}.</translation></message>
<message><source>Its steps leave a gap from {start:g mm} to {end:g mm}.</source><translation>Die Wellenabschnitte lassen eine Lücke von {start:g mm} bis {end:g mm}.</translation></message>
<message><source>Its steps overlap from {start:g mm} to {end:g mm}.</source><translation>Die Wellenabschnitte überlappen sich von {start:g mm} bis {end:g mm}.</translation></message>
<message><source>Its teeth are only {thickness:.2g mm} thick at the tip.</source><translation>Die Zähne sind am Zahnkopf nur {thickness:.2g mm} dick.</translation></message>
<message><source>Its teeth come to a point below the tip circle.</source><translation>Die Zähne werden unterhalb des Kopfkreises spitz.</translation></message>
<message><source>Its teeth have another helix.</source><translation>Die Zähne haben eine andere Schrägung.</translation></message>
<message><source>Its tips are not on a diameter of {diameter:.5g mm}.</source><translation>Die Zahnköpfe liegen nicht auf einem Durchmesser von {diameter:.5g mm}.</translation></message>
<message><source>Its unit '{unit}' is not one of those that 3MF allows.</source><translation>Die Einheit '{unit}' der Datei ist in 3MF nicht erlaubt.</translation></message>
<message><source>Its wear is not checked.</source><translation>Der Verschleiß wird nicht geprüft.</translation></message>
<message><source>Its wear was not checked.</source><translation>Der Verschleiß wurde nicht geprüft.</translation></message>
<message><source>JGMA's hardness range for the grade, the low end, from a secondary source</source><translation>Härtebereich der JGMA für die Sorte, untere Grenze, aus einer Sekundärquelle</translation></message>
<message><source>JGMA's table for carburised alloy steel</source><translation>JGMA-Tabelle für einsatzgehärteten legierten Stahl</translation></message>
<message><source>JGMA's table for carburised carbon steel</source><translation>JGMA-Tabelle für einsatzgehärteten unlegierten Stahl</translation></message>
<message><source>JGMA's table for induction-hardened alloy steel</source><translation>JGMA-Tabelle für induktionsgehärteten legierten Stahl</translation></message>
<message><source>JGMA's table for induction-hardened carbon steel (only its lowest value, because its rows are unclear)</source><translation>JGMA-Tabelle für induktionsgehärteten unlegierten Stahl (nur der niedrigste Wert, weil die Zeilen unklar sind)</translation></message>
<message><source>JGMA's table for nitrided alloy steel</source><translation>JGMA-Tabelle für nitrierten legierten Stahl</translation></message>
<message><source>JGMA's table for nitriding steel</source><translation>JGMA-Tabelle für Nitrierstahl</translation></message>
<message><source>JGMA's table for normalised carbon steel</source><translation>JGMA-Tabelle für normalgeglühten unlegierten Stahl</translation></message>
<message><source>JGMA's table for quenched and tempered alloy steel</source><translation>JGMA-Tabelle für vergüteten legierten Stahl</translation></message>
<message><source>JGMA's table for quenched and tempered carbon steel</source><translation>JGMA-Tabelle für vergüteten unlegierten Stahl</translation></message>
<message><source>JGMA's tables, read second hand</source><translation>Tabellen der JGMA, aus zweiter Hand</translation></message>
<message><source>JGMA, BS and Lewis methods</source><translation>Verfahren nach JGMA, BS und Lewis</translation></message>
<message><source>JGMA, carburised alloy steel, from a secondary source</source><translation>JGMA, aufgekohlter legierter Stahl, aus einer Sekundärquelle</translation></message>
<message><source>JGMA, carburised carbon steel, the low end, from a secondary source</source><translation>JGMA, aufgekohlter Kohlenstoffstahl, untere Grenze, aus einer Sekundärquelle</translation></message>
<message><source>JGMA, cast steel, from a secondary source</source><translation>JGMA, Stahlguss, aus einer Sekundärquelle</translation></message>
<message><source>JIS B 1704 accuracy grade</source><translation>Verzahnungsqualität nach JIS B 1704</translation></message>
<message><source>JIS grades end at {coarsest}.</source><translation>Die JIS-Qualitäten enden bei {coarsest}.</translation></message>
<message><source>Joint</source><translation>Nabenverbindung</translation></message>
<message><source>Joints of hubs, other than keys</source><translation>Nabenverbindungen außer Passfedern</translation></message>
<message><source>KHK Table 10.2</source><translation>KHK Tabelle 10.2</translation></message>
<message><source>KHK Table 10.2, for up to 10,000 cycles</source><translation>KHK Tabelle 10.2, für bis zu 10 000 Lastspiele</translation></message>
<message><source>KHK Table 10.20</source><translation>KHK Tabelle 10.20</translation></message>
<message><source>KHK Table 10.21</source><translation>KHK Tabelle 10.21</translation></message>
<message><source>KHK Table 10.24</source><translation>KHK Tabelle 10.24</translation></message>
<message><source>KHK Table 10.4</source><translation>KHK Tabelle 10.4</translation></message>
<message><source>KHK Tables 10.22 and 10.23</source><translation>KHK Tabellen 10.22 und 10.23</translation></message>
<message><source>KHK after JGMA: 2/3 for load on both flanks</source><translation>KHK nach JGMA: 2/3 bei Last auf beiden Flanken</translation></message>
<message><source>KHK after JGMA: 2/3 for load on both flanks; Boston gives no rule</source><translation>KHK nach JGMA: 2/3 bei Last auf beiden Flanken; Boston nennt keine Regel</translation></message>
<message><source>KHK allows stainless steel 0.2</source><translation>KHK lässt für nichtrostenden Stahl 0,2 zu</translation></message>
<message><source>KHK allows stainless steel 0.2, and aluminium has no fatigue limit</source><translation>KHK lässt für nichtrostenden Stahl 0,2 zu, und Aluminium hat keine Dauerfestigkeit</translation></message>
<message><source>KHK allows stainless steel 0.78</source><translation>KHK lässt für nichtrostenden Stahl 0,78 zu</translation></message>
<message><source>KHK eq. 10.27</source><translation>KHK Gl. 10.27</translation></message>
<message><source>KHK eq. 10.32</source><translation>KHK Gl. 10.32</translation></message>
<message><source>KHK eq. 10.33</source><translation>KHK Gl. 10.33</translation></message>
<message><source>KHK eq. 10.34; computed at the 30° tangent with the load at the tip</source><translation>KHK Gl. 10.34; berechnet an der 30°-Tangente mit Kraftangriff am Zahnkopf</translation></message>
<message><source>KHK eq. 10.35</source><translation>KHK Gl. 10.35</translation></message>
<message><source>KHK eq. 10.36, minus the backlash</source><translation>KHK Gl. 10.36, abzüglich des Flankenspiels</translation></message>
<message><source>KHK eq. 10.37</source><translation>KHK Gl. 10.37</translation></message>
<message><source>KHK eq. 10.38</source><translation>KHK Gl. 10.38</translation></message>
<message><source>KHK eq. 10.39: 1 - β / 120, and 0.75 from 30°</source><translation>KHK Gl. 10.39: 1 - β / 120, ab 30° dann 0,75</translation></message>
<message><source>KHK's 1.15 kgf/mm² for dry MC901 at 40 °C, times 1.7 for its larger form factor</source><translation>1,15 kgf/mm² nach KHK für trockenes MC901 bei 40 °C, mal 1,7 wegen des dort größeren Formfaktors</translation></message>
<message><source>KHK's rating of MC901</source><translation>Nachrechnung von MC901 nach KHK</translation></message>
<message><source>KHK's stock gears, from a secondary source</source><translation>Katalogzahnräder von KHK, aus einer Sekundärquelle</translation></message>
<message><source>KHK's stock gears, taken for a grade of the same strength</source><translation>Katalogzahnräder von KHK, übernommen für eine Sorte gleicher Festigkeit</translation></message>
<message><source>KHK: 2/3 for load in both directions</source><translation>KHK: 2/3 bei Last in beiden Richtungen</translation></message>
<message><source>KHK: d - b sin δ</source><translation>KHK: d - b sin δ</translation></message>
<message><source>KISSsoft's help</source><translation>KISSsoft-Hilfe</translation></message>
<message><source>KISSsoft's help: 0.14 times the tensile strength</source><translation>KISSsoft-Hilfe: das 0,14-Fache der Zugfestigkeit</translation></message>
<message><source>KISSsoft's help: 0.25 times the tensile strength</source><translation>Hilfe von KISSsoft: 0,25-mal die Zugfestigkeit</translation></message>
<message><source>KISSsoft's help: 1 if steady, 0.7 if pulsating, 0.5 if reversing</source><translation>KISSsoft-Hilfe: 1 bei ruhender, 0,7 bei schwellender, 0,5 bei wechselnder Last</translation></message>
<message><source>KISSsoft's help: pressed and oiled</source><translation>KISSsoft-Hilfe: eingepresst und geölt</translation></message>
<message><source>K_Falpha under the static load, with K_v = 1</source><translation>K_Falpha bei statischer Last, mit K_v = 1</translation></message>
<message><source>K_Fbeta under the static load, with K_v = 1</source><translation>K_Fbeta unter der statischen Last, mit K_v = 1</translation></message>
<message><source>K_H is meant for faces up to twice the pinion's diameter. It may be too low here, so give your own.</source><translation>K_H gilt für Zahnbreiten bis zum doppelten Ritzeldurchmesser. Hier kann der Wert zu niedrig sein. Geben Sie daher einen eigenen an.</translation></message>
<message><source>K_H is meant for gears between their bearings. It may be too low for an overhung gear, so give your own.</source><translation>K_H gilt für Zahnräder zwischen ihren Lagern. Für ein fliegend gelagertes Zahnrad kann der Wert zu niedrig sein. Geben Sie daher einen eigenen an.</translation></message>
<message><source>K_Halpha under the static load, with K_v = 1</source><translation>K_Halpha bei statischer Last, mit K_v = 1</translation></message>
<message><source>K_Hbeta under the static load, with K_v = 1</source><translation>K_Hbeta unter der statischen Last, mit K_v = 1</translation></message>
<message><source>K_R already includes a margin</source><translation>K_R enthält bereits eine Reserve</translation></message>
<message><source>K_m is uncertain for a ratio above {most:g}.</source><translation>K_m ist bei einer Übersetzung über {most:g} unsicher.</translation></message>
<message><source>Keep the first choice if the gears cause the load on the shaft. Take the second if the steady load stays and only the vibration grows. DIN 743 calls these the overload cases 2 and 1.</source><translation>Behalten Sie die erste Wahl, wenn die Zahnräder die Welle belasten. Nehmen Sie die zweite, wenn die ruhende Last bleibt und nur die Schwingung wächst. In DIN 743 sind das die Überlastungsfälle 2 und 1.</translation></message>
<message><source>Keep the oil at {new:g °C}, not {old:g °C}.</source><translation>Halten Sie das Öl auf {new:g °C} statt {old:g °C}.</translation></message>
<message><source>Key</source><translation>Passfeder</translation></message>
<message><source>Key of {name}</source><translation>Passfeder von {name}</translation></message>
<message><source>Keys</source><translation>Passfedern</translation></message>
<message><source>Kind</source><translation>Art</translation></message>
<message><source>Kind of chain or belt</source><translation>Ketten- oder Riemenart</translation></message>
<message><source>Kind of joint</source><translation>Verbindungsart</translation></message>
<message><source>Kind of notch</source><translation>Kerbart</translation></message>
<message><source>Kraken X44</source><translation>Kraken X44</translation></message>
<message><source>Kraken X60</source><translation>Kraken X60</translation></message>
<message><source>Kraken X60 FOC</source><translation>Kraken X60 FOC</translation></message>
<message><source>Labels</source><translation>Beschriftungen</translation></message>
<message><source>Language:</source><translation>Sprache:</translation></message>
<message><source>Layers of printed gears</source><translation>Schichten gedruckter Zahnräder</translation></message>
<message><source>Leave at least {new:mm} of material under the teeth of {gears}, not {old:.3g mm}.</source><translation>Sehen Sie für {gears} mindestens {new:mm} statt {old:.3g mm} Werkstoff unter den Zähnen vor.</translation></message>
<message><source>Leave out as a bought part:</source><translation>Als Kaufteil auslassen:</translation></message>
<message><source>Left</source><translation>Links</translation></message>
<message><source>Legend</source><translation>Legende</translation></message>
<message><source>Length</source><translation>Länge</translation></message>
<message><source>Length factor</source><translation>Längenfaktor</translation></message>
<message><source>Length, mm</source><translation>Länge, mm</translation></message>
<message><source>Lewis (Boston Gear)</source><translation>Lewis (Boston Gear)</translation></message>
<message><source>Life</source><translation>Lebensdauer</translation></message>
<message><source>Life in revolutions of the driver</source><translation>Lebensdauer in Umdrehungen des treibenden Rads</translation></message>
<message><source>Life in years</source><translation>Lebensdauer in Jahren</translation></message>
<message><source>Life, h</source><translation>Lebensdauer, h</translation></message>
<message><source>Likely alternative</source><translation>Naheliegende Alternative</translation></message>
<message><source>Limit</source><translation>Grenze</translation></message>
<message><source>Limit ratio e</source><translation>Grenzwert e</translation></message>
<message><source>Limited by</source><translation>Begrenzt durch</translation></message>
<message><source>Load</source><translation>Last</translation></message>
<message><source>Load at the output</source><translation>Last am Abtrieb</translation></message>
<message><source>Load carried</source><translation>Tragbare Last</translation></message>
<message><source>Load case {name}</source><translation>Lastfall {name}</translation></message>
<message><source>Load case: {name}</source><translation>Lastfall: {name}</translation></message>
<message><source>Load cases</source><translation>Lastfälle</translation></message>
<message><source>Load sharing</source><translation>Lastaufteilung</translation></message>
<message><source>Load, kW or N·m</source><translation>Last, kW oder N·m</translation></message>
<message><source>LoadBy chooses the motor, but no motor is given. Give its name or its figures.</source><translation>In LoadBy ist der Motor gewählt, aber es ist keiner angegeben. Geben Sie seinen Namen oder seine Kennwerte an.</translation></message>
<message><source>Loaded in both directions</source><translation>In beiden Richtungen belastet</translation></message>
<message><source>Load{in_percent_of_limit:unshown}</source><translation>Auslastung{in_percent_of_limit:unshown}</translation></message>
<message><source>Looking for gears in the solids</source><translation>Suche nach Zahnrädern in den Volumenkörpern</translation></message>
<message><source>Lr</source><translation>Lr</translation></message>
<message><source>Lubrication</source><translation>Schmierung</translation></message>
<message><source>Machinery's Handbook, moulded gears, recalled and not checked</source><translation>Machinery's Handbook, spritzgegossene Zahnräder, aus dem Gedächtnis und nicht geprüft</translation></message>
<message><source>Made of {pinion:term}</source><translation>Werkstoff: {pinion:term}</translation></message>
<message><source>Made of {pinion:term} on {wheel:term}</source><translation>Werkstoffe: {pinion:term} und {wheel:term}</translation></message>
<message><source>Make the faces of {gears} {new:mm} wide, not {old:mm}.</source><translation>Wählen Sie für {gears} die Zahnbreite {new:mm} statt {old:mm}.</translation></message>
<message><source>Make the faces {width:mm} wide, not {old_width:mm}.</source><translation>Wählen Sie die Zahnbreite {width:mm} statt {old_width:mm}.</translation></message>
<message><source>Make {gears} from {material:term}.</source><translation>Wählen Sie für {gears} diesen Werkstoff: {material:term}.</translation></message>
<message><source>Make {gears} solid, without spokes.</source><translation>Führen Sie {gears} massiv aus, ohne Speichen.</translation></message>
<message><source>Make {joint:part} {new:mm} long.</source><translation>Wählen Sie für {joint:part} eine Länge von {new:mm}.</translation></message>
<message><source>Make {key:part} {new:mm} long.</source><translation>Wählen Sie für {key:part} eine Länge von {new:mm}.</translation></message>
<message><source>Make {parts:parts} from {material}.</source><translation>Wählen Sie für {parts:parts} diesen Werkstoff: {material}.</translation></message>
<message><source>Make {shaft:part} {growth:g mm} thicker all along, so that its {old:.4g mm} become {new:.4g mm}.</source><translation>Machen Sie {shaft:part} auf ganzer Länge um {growth:g mm} dicker, sodass aus {old:.4g mm} dann {new:.4g mm} werden.</translation></message>
<message><source>Make {wheel:part} {hand:term}-hand.</source><translation>Ändern Sie die Steigungsrichtung von {wheel:part} auf {hand:term}.</translation></message>
<message><source>Margin</source><translation>Reserve</translation></message>
<message><source>Markforged Onyx</source><translation>Markforged Onyx</translation></message>
<message><source>Mass of {gear:part}</source><translation>Masse von {gear:part}</translation></message>
<message><source>MatWeb's typical values, from Sandia's Payette library</source><translation>Typische Werte von MatWeb, aus der Payette-Bibliothek von Sandia</translation></message>
<message><source>Material</source><translation>Werkstoff</translation></message>
<message><source>Material of a bush</source><translation>Werkstoff der Gleitbuchse</translation></message>
<message><source>Material of all gears</source><translation>Werkstoff aller Zahnräder</translation></message>
<message><source>Material of all shafts</source><translation>Werkstoff aller Wellen</translation></message>
<message><source>Material of the key</source><translation>Werkstoff der Passfeder</translation></message>
<message><source>Material of the wheel</source><translation>Werkstoff des Rads</translation></message>
<message><source>Material of {gears:names}</source><translation>Werkstoff von {gears:names}</translation></message>
<message><source>Max. centre distance</source><translation>Max. Achsabstand</translation></message>
<message><source>Max. face width</source><translation>Max. Zahnbreite</translation></message>
<message><source>Max. outside diameter</source><translation>Max. Außendurchmesser</translation></message>
<message><source>Meaning and source</source><translation>Bedeutung und Quelle</translation></message>
<message><source>Mesh of {gears:names}</source><translation>Eingriff von {gears:names}</translation></message>
<message><source>Meshes</source><translation>Eingriffe</translation></message>
<message><source>Meshes to add</source><translation>Eingriffe hinzufügen</translation></message>
<message><source>Meshes to remove</source><translation>Eingriffe entfernen</translation></message>
<message><source>Metal teeth then need grease or oil.</source><translation>Metallzähne brauchen dann Fett oder Öl.</translation></message>
<message><source>Method</source><translation>Verfahren</translation></message>
<message><source>Metric</source><translation>Metrisch</translation></message>
<message><source>Metric units</source><translation>Metrische Einheiten</translation></message>
<message><source>Min. safety factor</source><translation>Min. Sicherheit</translation></message>
<message><source>Miner's rule</source><translation>Miner-Regel</translation></message>
<message><source>Mini CIM</source><translation>Mini CIM</translation></message>
<message><source>Mode</source><translation>Schadensart</translation></message>
<message><source>Module</source><translation>Modul</translation></message>
<message><source>Module, mm</source><translation>Modul, mm</translation></message>
<message><source>Modules</source><translation>Moduln</translation></message>
<message><source>Modulus of elasticity</source><translation>Elastizitätsmodul</translation></message>
<message><source>More inputs</source><translation>Weitere Eingaben</translation></message>
<message><source>Motor</source><translation>Motor</translation></message>
<message><source>Motor: {name}, taken as {taken_as:term}.</source><translation>Motor: {name}, angenommen als: {taken_as:term}.</translation></message>
<message><source>Motor: {name}.</source><translation>Motor: {name}.</translation></message>
<message><source>Moulded or machined plastic</source><translation>Kunststoff, gespritzt oder gespant</translation></message>
<message><source>Mount them face to face.</source><translation>Bauen Sie sie in X-Anordnung ein.</translation></message>
<message><source>Mounting</source><translation>Lagerung</translation></message>
<message><source>Mounting: {mounting:term}. A bevel gear whose bearings are not given is taken to be overhung.</source><translation>Lagerung: {mounting:term}. Ein Kegelrad, dessen Lager nicht angegeben sind, gilt als fliegend gelagert.</translation></message>
<message><source>Move into mesh</source><translation>In Eingriff bringen</translation></message>
<message><source>Move it back into mesh, or edit the analysis.</source><translation>Bringen Sie das Zahnrad wieder in Eingriff oder bearbeiten Sie die Analyse.</translation></message>
<message><source>Move it by ({x:g mm}, {y:g mm}, {z:g mm}) yourself.</source><translation>Verschieben Sie das Zahnrad selbst um ({x:g mm}; {y:g mm}; {z:g mm}).</translation></message>
<message><source>Move it by {offset:.4g mm} along the wheel's axis.</source><translation>Verschieben Sie sie um {offset:.4g mm} entlang der Radachse.</translation></message>
<message><source>Move one gear by {offset:.3g mm} along its axis.</source><translation>Verschieben Sie ein Zahnrad um {offset:.3g mm} entlang seiner Achse.</translation></message>
<message><source>Move one gear to a centre distance of {needed:.3f mm}.</source><translation>Verschieben Sie ein Zahnrad auf einen Achsabstand von {needed:.3f mm}.</translation></message>
<message><source>Move the gears deeper into mesh.</source><translation>Schieben Sie die Zahnräder tiefer in den Eingriff.</translation></message>
<message><source>Move the gears into mesh</source><translation>Zahnräder in Eingriff bringen</translation></message>
<message><source>Move the gears into mesh.</source><translation>Bringen Sie die Zahnräder in Eingriff.</translation></message>
<message><source>Move them to {needed:.3f mm}.</source><translation>Bringen Sie sie auf {needed:.3f mm} Abstand.</translation></message>
<message><source>Move {gears:parts} by {way:.3f mm} closer to {mates:parts}, to mesh at a centre distance of {distance:.3f mm}.</source><translation>Rücken Sie {gears:parts} um {way:.3f mm} näher an {mates:parts}, für einen Eingriff bei {distance:.3f mm} Achsabstand.</translation></message>
<message><source>Move {gears:parts} by {way:.3f mm} further apart from {mates:parts}, to mesh at a centre distance of {distance:.3f mm}.</source><translation>Rücken Sie {gears:parts} um {way:.3f mm} von {mates:parts} ab, für einen Eingriff bei {distance:.3f mm} Achsabstand.</translation></message>
<message><source>Move {gears:parts} by {way:.3f mm} into mesh with {mates:parts}, at a centre distance of {distance:.3f mm}.</source><translation>Verschieben Sie {gears:parts} um {way:.3f mm} in den Eingriff mit {mates:parts}, auf einen Achsabstand von {distance:.3f mm}.</translation></message>
<message><source>Move {gears:parts} by {way:.3f mm} into mesh with {mates:parts}.</source><translation>Verschieben Sie {gears:parts} um {way:.3f mm} in den Eingriff mit {mates:parts}.</translation></message>
<message><source>Move {planet:part} to {angle:.2f °}.</source><translation>Versetzen Sie {planet:part} auf {angle:.2f °}.</translation></message>
<message><source>Move {wheel:part} by ({x:g mm}, {y:g mm}, {z:g mm}).</source><translation>Verschieben Sie {wheel:part} um ({x:g mm}; {y:g mm}; {z:g mm}).</translation></message>
<message><source>Moving the gears does not mend that. Increase the addendum.</source><translation>Ein Verschieben der Zahnräder behebt das nicht. Vergrößern Sie die Zahnkopfhöhe.</translation></message>
<message><source>Moving the planets would only pass the play to their other mesh. For less play, make the teeth of {gear:part} thicker.</source><translation>Ein Verschieben der Planetenräder würde das Spiel nur in ihren anderen Eingriff verlagern. Machen Sie für weniger Spiel die Zähne von {gear:part} dicker.</translation></message>
<message><source>N/(mm·µm)</source><translation>N/(mm·µm)</translation></message>
<message><source>N/mm</source><translation>N/mm</translation></message>
<message><source>NEMA 17 motor</source><translation>Motor NEMA 17</translation></message>
<message><source>NEMA 17 pancake</source><translation>NEMA 17 Pancake</translation></message>
<message><source>NEO Vortex</source><translation>NEO Vortex</translation></message>
<message><source>Name</source><translation>Name</translation></message>
<message><source>Name a proposal by its change, such as 'face width', or by a dictionary with `change`, `parts` and `new`.</source><translation>Nennen Sie einen Vorschlag über seine Änderung, etwa 'face width', oder über ein Dictionary mit `change`, `parts` und `new`.</translation></message>
<message><source>Name each mesh in `pairs`.</source><translation>Nennen Sie jeden Eingriff in `pairs`.</translation></message>
<message><source>Name each mesh with --pair GEAR GEAR.</source><translation>Nennen Sie jeden Eingriff mit --pair GEAR GEAR.</translation></message>
<message><source>Name the gear from which the position is measured.</source><translation>Nennen Sie das Zahnrad, von dem aus die Position gemessen wird.</translation></message>
<message><source>No FreeCAD console program (freecadcmd) was found at {path}.</source><translation>Unter {path} wurde kein Konsolenprogramm von FreeCAD (freecadcmd) gefunden.</translation></message>
<message><source>No analysis rates these gears, so their materials cannot be set. Rate the gears first.</source><translation>Keine Analyse rechnet diese Zahnräder nach. Ihre Werkstoffe lassen sich daher nicht festlegen. Rechnen Sie die Zahnräder zuerst nach.</translation></message>
<message><source>No centre distance suits their profile shifts. Bring their sum nearer to 0.</source><translation>Zu ihren Profilverschiebungen passt kein Achsabstand. Bringen Sie deren Summe näher an 0.</translation></message>
<message><source>No check applies to this shaft. The findings say why.</source><translation>Auf diese Welle ist kein Nachweis anwendbar. Die Befunde nennen den Grund.</translation></message>
<message><source>No document is open. Open a model with gears first.</source><translation>Es ist kein Dokument geöffnet. Öffnen Sie zuerst ein Modell mit Zahnrädern.</translation></message>
<message><source>No face width is proposed, because longer pins are weaker.</source><translation>Es wird keine Zahnbreite vorgeschlagen, da längere Bolzen schwächer sind.</translation></message>
<message><source>No face width up to {widest:mm} is enough.</source><translation>Keine Zahnbreite bis {widest:mm} reicht aus.</translation></message>
<message><source>No gear or coupling passes a torque to the shaft there.</source><translation>Dort überträgt weder ein Zahnrad noch eine Kupplung ein Drehmoment auf die Welle.</translation></message>
<message><source>No gears are in mesh here.</source><translation>Hier sind keine Zahnräder im Eingriff.</translation></message>
<message><source>No joint that is rated needs it. A key is not such a joint.</source><translation>Keine nachgerechnete Nabenverbindung braucht diesen Wert. Eine Passfeder zählt nicht dazu.</translation></message>
<message><source>No load ratings are published for type {designation}, so those of {maker}'s {other} are used. The real unit may carry much less. Give `C` and `C0` if you know them.</source><translation>Für den Typ {designation} sind keine Tragzahlen veröffentlicht. Daher werden die des {other} von {maker} verwendet. Die wirkliche Einheit trägt möglicherweise viel weniger. Geben Sie `C` und `C0` an, wenn Sie sie kennen.</translation></message>
<message><source>No load was given, and it carries none in this air.</source><translation>Es wurde keine Last angegeben, und bei dieser Lufttemperatur überträgt das Getriebe keine.</translation></message>
<message><source>No losses are counted.</source><translation>Verluste sind nicht berücksichtigt.</translation></message>
<message><source>No lower load was found that it carries.</source><translation>Es wurde keine kleinere Last gefunden, die es trägt.</translation></message>
<message><source>No mate was found for {gears:parts}. These teeth are not rated, and they put no force on the shaft.</source><translation>Für {gears:parts} wurde kein Gegenrad gefunden. Diese Zähne werden nicht nachgerechnet und üben keine Kraft auf die Welle aus.</translation></message>
<message><source>No material in the list is strong enough.</source><translation>Kein Werkstoff der Liste ist fest genug.</translation></message>
<message><source>No material is left there.</source><translation>Dort bleibt kein Werkstoff übrig.</translation></message>
<message><source>No mesh carries a load.</source><translation>Kein Eingriff überträgt eine Last.</translation></message>
<message><source>No method can rate {gears:parts}. The forces are valid.</source><translation>Kein Verfahren kann {gears:parts} nachrechnen. Die Kräfte sind gültig.</translation></message>
<message><source>No method for worm gears uses the shape of the root.</source><translation>Kein Verfahren für Schneckengetriebe verwendet die Form des Zahnfußes.</translation></message>
<message><source>No method rates crossed helical gears such as {gears:parts}.</source><translation>Kein Verfahren rechnet Schraubräder wie {gears:parts} nach.</translation></message>
<message><source>No method rates these gears ({kinds:terms}) of {materials:terms}.</source><translation>Kein Verfahren rechnet diese Zahnräder ({kinds:terms}) aus diesen Werkstoffen nach: {materials:terms}.</translation></message>
<message><source>No method rates this mesh.</source><translation>Kein Verfahren rechnet diesen Eingriff nach.</translation></message>
<message><source>No orbit suits both meshes of the planets. Set them {orbit:.3f mm} from the middle, and use profile shift to move the teeth of {ring:part} outwards by about {shift:.2g mm}.</source><translation>Kein Bahnradius passt zu beiden Eingriffen der Planetenräder. Setzen Sie sie {orbit:.3f mm} von der Mitte entfernt, und rücken Sie die Zähne von {ring:part} durch Profilverschiebung um etwa {shift:.2g mm} nach außen.</translation></message>
<message><source>No pair of {materials:terms or} fits.</source><translation>Kein Radpaar aus {materials:terms or} passt.</translation></message>
<message><source>No part looked like a gear.</source><translation>Kein Teil sah wie ein Zahnrad aus.</translation></message>
<message><source>No power leaves at {gears:parts}, because a motor is no output.</source><translation>An {gears:parts} wird keine Leistung abgenommen, denn ein Motor ist kein Abtrieb.</translation></message>
<message><source>No printed gears of about this size are enough</source><translation>Gedruckte Zahnräder etwa dieser Größe reichen nicht aus</translation></message>
<message><source>No profile shift is enough.</source><translation>Keine Profilverschiebung reicht aus.</translation></message>
<message><source>No property of {gear:part} sets its face width. Change it in the model.</source><translation>Keine Eigenschaft von {gear:part} legt die Zahnbreite fest. Ändern Sie die Zahnbreite im Modell.</translation></message>
<message><source>No proposal fits {name}. Use one of: {choices}.</source><translation>Kein Vorschlag passt zu {name}. Zur Wahl stehen: {choices}.</translation></message>
<message><source>No shaft was found in the model. To rate a shaft, add its steps.</source><translation>Im Modell wurde keine Welle gefunden. Um eine Welle nachzurechnen, fügen Sie ihre Abschnitte hinzu.</translation></message>
<message><source>No single change is enough</source><translation>Keine Änderung reicht allein aus</translation></message>
<message><source>No single change of this part is enough.</source><translation>Keine Änderung dieses Teils reicht allein aus.</translation></message>
<message><source>No single change was found for {parts:parts}.</source><translation>Für {parts:parts} wurde keine einzelne Änderung gefunden.</translation></message>
<message><source>No size or lubricant stops the softening. Change the material, or cool the air.</source><translation>Weder Größe noch Schmierstoff verhindern das Erweichen. Ändern Sie den Werkstoff oder kühlen Sie die Luft.</translation></message>
<message><source>No source confirms it, so it fails nothing. Your own limit is the factor `{key}`.</source><translation>Keine Quelle bestätigt ihn, daher scheitert daran kein Nachweis. Einen eigenen Grenzwert geben Sie mit dem Faktor `{key}` an.</translation></message>
<message><source>No source confirms the figures of the motor {name}. Check its data sheet.</source><translation>Keine Quelle bestätigt die Werte des Motors {name}. Prüfen Sie sein Datenblatt.</translation></message>
<message><source>No source confirms these figures: {names:items}. Check them, or give your own.{symbols:unshown}</source><translation>Keine Quelle bestätigt diese Werte: {names:items}. Prüfen Sie sie, oder geben Sie eigene an.{symbols:unshown}</translation></message>
<message><source>No space left on device</source><translation>Der Datenträger ist voll</translation></message>
<message><source>No standard module up to twice the present one is enough.</source><translation>Kein Normmodul bis zum Doppelten des jetzigen reicht aus.</translation></message>
<message><source>No such file or directory</source><translation>Datei oder Ordner nicht gefunden</translation></message>
<message><source>No torque passes between {gears:parts}, so their mesh is not rated. If it should carry torque, name an output that this mesh drives.</source><translation>Zwischen {gears:parts} fließt kein Drehmoment, daher wird ihr Eingriff nicht nachgerechnet. Soll er Drehmoment übertragen, nennen Sie einen Abtrieb, den dieser Eingriff antreibt.</translation></message>
<message><source>No verdict.</source><translation>Kein Ergebnis.</translation></message>
<message><source>Nominal stress check</source><translation>Nennspannungsnachweis</translation></message>
<message><source>None of these gears mesh.</source><translation>Keines dieser Zahnräder steht mit einem anderen im Eingriff.</translation></message>
<message><source>None of {count:,d} pairs fits.</source><translation>Keines von {count:,d} Radpaaren passt.</translation></message>
<message><source>Not a directory</source><translation>Das ist kein Ordner</translation></message>
<message><source>Not checked</source><translation>Nicht geprüft</translation></message>
<message><source>Not checked: {gaps:items}.</source><translation>Nicht geprüft: {gaps:items}.</translation></message>
<message><source>Not sure: {printed:,.0f} h if printed, else {other:,.0f} h</source><translation>Unklar: {printed:,.0f} h, wenn gedruckt, sonst {other:,.0f} h</translation></message>
<message><source>Notches</source><translation>Kerben</translation></message>
<message><source>Note</source><translation>Hinweis</translation></message>
<message><source>Nothing breaks, but {part:part} may soften from its heat above {factor} this load.</source><translation>Nichts bricht, aber {part:part} kann durch Eigenerwärmung erweichen, wenn die Last mehr als {factor} so hoch ist.</translation></message>
<message><source>Nothing breaks: the roots of {part:part} carry {factor} this load.</source><translation>Nichts bricht: Die Zahnfüße von {part:part} ertragen eine {factor} so hohe Last.</translation></message>
<message><source>Nothing breaks: {part:part} carries {factor} this load.</source><translation>Nichts bricht: {part:Part} erträgt eine {factor} so hohe Last.</translation></message>
<message><source>Nothing can be rated yet.</source><translation>Es kann noch nichts nachgerechnet werden.</translation></message>
<message><source>Nothing loads the bearings. Give the forces, chains or belts under `loads`.</source><translation>Die Lager sind unbelastet. Geben Sie die Kräfte, Ketten oder Riemen unter `loads` an.</translation></message>
<message><source>Nothing that was checked breaks: {part:part} carries {factor} this load.</source><translation>Nichts, was geprüft wurde, bricht: {part:Part} erträgt eine {factor} so hohe Last.</translation></message>
<message><source>Nothing that was checked wears early: {part:part} carries {factor} this load.</source><translation>Nichts, was geprüft wurde, verschleißt vorzeitig: {part:Part} erträgt eine {factor} so hohe Last.</translation></message>
<message><source>Nothing was changed.</source><translation>Es wurde nichts geändert.</translation></message>
<message><source>Nothing wears early: {part:part} carries {factor} this load.</source><translation>Nichts verschleißt vorzeitig: {part:Part} erträgt eine {factor} so hohe Last.</translation></message>
<message><source>Now and then</source><translation>Ab und zu</translation></message>
<message><source>Nylon 6, polyamide 6, PA6-E, Ultramid B, Ertalon 6 SA</source><translation>Nylon 6, polyamide 6, PA6-E, Ultramid B, Ertalon 6 SA</translation></message>
<message><source>N·m</source><translation>N·m</translation></message>
<message><source>Of several joints or keys in one hub, the strongest carries the whole torque.</source><translation>Von mehreren Nabenverbindungen oder Passfedern in einer Nabe überträgt die stärkste das ganze Drehmoment.</translation></message>
<message><source>Oil at {oil:g °C} is too warm for {gear:part}.</source><translation>Öl mit {oil:g °C} ist zu warm für {gear:part}.</translation></message>
<message><source>Oil base</source><translation>Grundöl</translation></message>
<message><source>Oil grade, ISO VG</source><translation>Ölklasse, ISO VG</translation></message>
<message><source>Oil temperature, °C</source><translation>Öltemperatur, °C</translation></message>
<message><source>On a sleeve of, mm</source><translation>Auf Hülse mit Ø, mm</translation></message>
<message><source>On gear</source><translation>Am Zahnrad</translation></message>
<message><source>Once it is mended, it rates as follows.</source><translation>Ist der Fehler behoben, ergibt die Nachrechnung Folgendes.</translation></message>
<message><source>One `arrangement` of {bearings:bearings} has no effect. The two values of the pair differ.</source><translation>Ein `arrangement` von {bearings:bearings} hat keine Wirkung. Die beiden Werte des Lagerpaars sind verschieden.</translation></message>
<message><source>One gear is double-helical and the other is not. Make them alike.</source><translation>Ein Zahnrad ist doppelschrägverzahnt, das andere nicht. Führen Sie beide gleich aus.</translation></message>
<message><source>One overload of {torque} at the driver, or {output} at the output, may break {part:part}.</source><translation>Bei einer einzigen Überlast von {torque} am treibenden Rad oder {output} am Abtrieb kann {part:part} brechen.</translation></message>
<message><source>One overload of {torque} at the driver, or {output} at the output, may make {part:part} give way.</source><translation>Bei einer einzigen Überlast von {torque} am treibenden Rad oder {output} am Abtrieb kann {part:part} nachgeben.</translation></message>
<message><source>One overload of {torque} may make {part:part} give way.</source><translation>Bei einer einzigen Überlast von {torque} kann {part:part} nachgeben.</translation></message>
<message><source>One overload of {torque} may make {part:part} yield or break.</source><translation>Bei einer einzigen Überlast von {torque} kann {part:part} sich bleibend verformen oder brechen.</translation></message>
<message><source>One pair of teeth leaves contact before the next pair engages.</source><translation>Ein Zahnpaar verlässt den Eingriff, bevor das nächste eingreift.</translation></message>
<message><source>Only a bevel gear has a pitch cone.</source><translation>Nur ein Kegelrad hat einen Teilkegel.</translation></message>
<message><source>Only a bevel gear is cut back at its large end.</source><translation>Nur ein Kegelrad wird am großen Ende abgedreht.</translation></message>
<message><source>Only a pair of tapered or angular contact bearings has one.</source><translation>Diese Angabe gibt es nur bei einem Paar von Kegelrollenlagern oder Schrägkugellagern.</translation></message>
<message><source>Only a rack faces a direction.</source><translation>Nur eine Zahnstange weist in eine Richtung.</translation></message>
<message><source>Only a rating or an inspection can be written as CSV. Use JSON or HTML.</source><translation>Nur eine Nachrechnung oder eine Prüfung lässt sich als CSV schreiben. Verwenden Sie JSON oder HTML.</translation></message>
<message><source>Only one gear may leave it out, and {gear:part} does so too.</source><translation>Sie darf nur bei einem Zahnrad fehlen, fehlt aber auch bei {gear:part}.</translation></message>
<message><source>Only one method gives the verdict. It is {used}, and not {method}.</source><translation>Nur ein Verfahren bestimmt das Ergebnis. Das ist {used} und nicht {method}.</translation></message>
<message><source>Only part of the face carries load (K_Hβ = {K_Hbeta:.2f}). Finer accuracy, a narrower face or crowning would help.</source><translation>Nur ein Teil der Zahnbreite trägt (K_Hβ = {K_Hbeta:.2f}). Eine feinere Verzahnungsqualität, eine kleinere Zahnbreite oder Balligkeit würde helfen.</translation></message>
<message><source>Only tapered and angular contact bearings use it.</source><translation>Nur Kegelrollenlager und Schrägkugellager verwenden diesen Wert.</translation></message>
<message><source>Only the geometry was checked. Rate the gears with a load to learn whether they hold.</source><translation>Nur die Geometrie wurde geprüft. Rechnen Sie die Zahnräder mit einer Last nach, um zu erfahren, ob sie halten.</translation></message>
<message><source>Only the helix keeps the teeth in contact.</source><translation>Nur die Schrägung hält die Zähne im Eingriff.</translation></message>
<message><source>Only the rim of a spur, helical or internal gear is rated.</source><translation>Der Zahnkranz wird nur bei gerad- und schrägverzahnten Stirnrädern und bei Hohlrädern nachgerechnet.</translation></message>
<message><source>Only the shear of the wheel's teeth is rated, at the temperature of the air. Their flanks may wear or melt under a much lower load.</source><translation>Nur das Abscheren der Radzähne wird nachgerechnet, bei Lufttemperatur. Ihre Flanken können schon bei viel kleinerer Last verschleißen oder schmelzen.</translation></message>
<message><source>Only the thickness of its rim is counted, by ISO's rim factor.</source><translation>Nur die Dicke des Zahnkranzes wird berücksichtigt, mit dem Kranzdickenfaktor nach ISO.</translation></message>
<message><source>Only {driver:part} turns, so the power has nowhere to go. Name an output.</source><translation>Nur {driver:part} dreht sich, die Leistung kann also nirgends abfließen. Nennen Sie einen Abtrieb.</translation></message>
<message><source>Onyx</source><translation>Onyx</translation></message>
<message><source>Open a model with gears, and press Rate. You do not have to select anything.</source><translation>Öffnen Sie ein Modell mit Zahnrädern und klicken Sie auf Nachrechnen. Sie müssen nichts auswählen.</translation></message>
<message><source>Options</source><translation>Optionen</translation></message>
<message><source>Origin</source><translation>Herkunft</translation></message>
<message><source>Other driving gears (all share the load equally)</source><translation>Weitere treibende Räder (Last gleich verteilt)</translation></message>
<message><source>Other names: {names}</source><translation>Andere Namen: {names}</translation></message>
<message><source>Other parts have teeth too, and are left out.</source><translation>Weitere Teile haben ebenfalls Zähne und werden ausgelassen.</translation></message>
<message><source>Output assembly</source><translation>Baugruppe Abtrieb</translation></message>
<message><source>Output force</source><translation>Abtriebskraft</translation></message>
<message><source>Output front bearing 6208</source><translation>Abtriebslager vorn 6208</translation></message>
<message><source>Output power</source><translation>Abtriebsleistung</translation></message>
<message><source>Output rear bearing 6208</source><translation>Abtriebslager hinten 6208</translation></message>
<message><source>Output shaft</source><translation>Abtriebswelle</translation></message>
<message><source>Output speed</source><translation>Abtriebsdrehzahl</translation></message>
<message><source>Output torque</source><translation>Abtriebsdrehmoment</translation></message>
<message><source>Output wheel</source><translation>Abtriebsrad</translation></message>
<message><source>Outputs (default: the ends of the train)</source><translation>Abtriebe (Vorgabe: Enden des Räderzugs)</translation></message>
<message><source>Outside</source><translation>Außen-Ø</translation></message>
<message><source>Outside diameter, mm</source><translation>Außendurchmesser, mm</translation></message>
<message><source>Outside force</source><translation>Äußere Kraft</translation></message>
<message><source>PA12, printed from powder (SLS, MJF)</source><translation>PA12, aus Pulver gedruckt (SLS, MJF)</translation></message>
<message><source>PA6 on POM, which broke at 0.3 to 16 million cycles</source><translation>PA6 gegen POM, mit Bruch nach 0,3 bis 16 Millionen Lastwechseln</translation></message>
<message><source>PA6, dry</source><translation>PA6, trocken</translation></message>
<message><source>PA6-CF, 82 MPa when moist</source><translation>PA6-CF, feucht 82 MPa</translation></message>
<message><source>PA6-CF, PA-CF, PA12-CF, PAHT-CF, PA612-CF, PA6-CF20, PA6-GF, PA-GF, nylon CF, CF nylon, NylonX, carbon fibre nylon, carbon fiber nylon, carbon-filled nylon</source><translation>PA6-CF, PA-CF, PA12-CF, PAHT-CF, PA612-CF, PA6-CF20, PA6-GF, PA-GF, nylon CF, CF nylon, NylonX, carbon fibre nylon, carbon fiber nylon, carbon-filled nylon</translation></message>
<message><source>PA6-G, PA6-C, cast PA6, cast nylon 6, cast polyamide, MC nylon, MC901, Nylatron MC901, Ertalon 6 PLA</source><translation>PA6-G, PA6-C, cast PA6, cast nylon 6, cast polyamide, MC nylon, MC901, Nylatron MC901, Ertalon 6 PLA</translation></message>
<message><source>PA66</source><translation>PA66</translation></message>
<message><source>PA66/steel</source><translation>PA66/Stahl</translation></message>
<message><source>PAO</source><translation>PAO</translation></message>
<message><source>PAO or polyglycol, in which a worm has less friction</source><translation>PAO oder Polyglykol; darin hat eine Schnecke weniger Reibung</translation></message>
<message><source>PC filament, FDM PC</source><translation>PC filament, FDM PC</translation></message>
<message><source>PC, Lexan, Makrolon, PC molded, PC moulded</source><translation>PC, Lexan, Makrolon, PC molded, PC moulded</translation></message>
<message><source>PDF (*.pdf)</source><translation>PDF (*.pdf)</translation></message>
<message><source>PLA+, PLA-CF, polylactic acid</source><translation>PLA+, PLA-CF, polylactic acid</translation></message>
<message><source>POM</source><translation>POM</translation></message>
<message><source>POM copolymer</source><translation>POM-Copolymer</translation></message>
<message><source>POM/steel</source><translation>POM/Stahl</translation></message>
<message><source>PTFE composite</source><translation>PTFE-Verbundwerkstoff</translation></message>
<message><source>Part</source><translation>Teil</translation></message>
<message><source>Parts held still (default: the ring gear)</source><translation>Festgehaltene Teile (Vorgabe: Hohlrad)</translation></message>
<message><source>Parts that look like gears, but are left out</source><translation>Teile, die wie Zahnräder aussehen, aber ausgelassen werden</translation></message>
<message><source>Pa·s</source><translation>Pa·s</translation></message>
<message><source>Peak torque</source><translation>Spitzendrehmoment</translation></message>
<message><source>Peak torque, N·m</source><translation>Spitzendrehmoment, N·m</translation></message>
<message><source>Peak, N·m</source><translation>Spitze, N·m</translation></message>
<message><source>Permission denied</source><translation>Zugriff verweigert</translation></message>
<message><source>Pinion</source><translation>Ritzel</translation></message>
<message><source>Pinion and wheel</source><translation>Ritzel und Rad</translation></message>
<message><source>Pitch cone angle, °</source><translation>Teilkegelwinkel, °</translation></message>
<message><source>Pitch diameter, mm</source><translation>Teilkreisdurchmesser, mm</translation></message>
<message><source>Pitch Ø, mm</source><translation>Wirk-Ø, mm</translation></message>
<message><source>Pitting and wear are added up over the whole duty cycle.</source><translation>Grübchenbildung und Verschleiß werden über das ganze Lastkollektiv aufsummiert.</translation></message>
<message><source>Pitting, ISO and AGMA</source><translation>Grübchenbildung, ISO und AGMA</translation></message>
<message><source>Pitting, VDI 2736</source><translation>Grübchenbildung, VDI 2736</translation></message>
<message><source>Places are measured from the middle of {gear}, along its axis.</source><translation>Die Positionen werden ab der Mitte von {gear} entlang der Achse gemessen.</translation></message>
<message><source>Planet</source><translation>Planetenrad</translation></message>
<message><source>Planet bearing {number}</source><translation>Planetenlager {number}</translation></message>
<message><source>Planet load sharing</source><translation>Lastaufteilung Planeten</translation></message>
<message><source>Planet {number}</source><translation>Planet {number}</translation></message>
<message><source>Planetary set</source><translation>Planetensatz</translation></message>
<message><source>Planets ({count})</source><translation>Planetenräder ({count})</translation></message>
<message><source>Plastic gears vary by about {tolerance:.2g mm} anyway, so they usually run in.</source><translation>Kunststoffzahnräder streuen ohnehin um etwa {tolerance:.2g mm}, daher laufen sie sich meist ein.</translation></message>
<message><source>Plastic in a hub joint may bear {p:.3g MPa}. This is an estimate for room temperature.</source><translation>Kunststoff in einer Nabenverbindung darf mit {p:.3g MPa} belastet werden. Das ist ein Schätzwert für Raumtemperatur.</translation></message>
<message><source>Poisson's ratio</source><translation>Querkontraktionszahl</translation></message>
<message><source>Pololu</source><translation>Pololu</translation></message>
<message><source>Pololu HPCB 12 V</source><translation>Pololu HPCB 12 V</translation></message>
<message><source>Pololu LP 6 V</source><translation>Pololu LP 6 V</translation></message>
<message><source>Pololu LP 6 V with a gearbox of 100:1</source><translation>Pololu LP 6 V mit Getriebe 100:1</translation></message>
<message><source>Pololu's data sheet</source><translation>Datenblatt von Pololu</translation></message>
<message><source>Polymaker's data sheets, from a secondary source</source><translation>Datenblätter von Polymaker, aus einer Sekundärquelle</translation></message>
<message><source>Position</source><translation>Position</translation></message>
<message><source>Position, mm</source><translation>Position, mm</translation></message>
<message><source>Positions count from the end of the shaft at ({x}, {y}, {z}).</source><translation>Die Positionen zählen ab dem Wellenende bei ({x}; {y}; {z}).</translation></message>
<message><source>Power</source><translation>Leistung</translation></message>
<message><source>Power circulates in this train: its teeth pass up to {times:,.1f} times the input power. So even small losses in the meshes lower the output torque, and they may lock the train. They are not counted here. Give an `efficiency`, such as 0.98 or `computed`.</source><translation>In diesem Räderzug läuft Blindleistung um: Seine Zähne übertragen bis zum {times:,.1f}-Fachen der Antriebsleistung. Schon kleine Verluste in den Eingriffen senken daher das Abtriebsdrehmoment und können zur Selbsthemmung führen. Sie sind hier nicht berücksichtigt. Geben Sie `efficiency` an, etwa 0.98 oder `computed`.</translation></message>
<message><source>Prepared by (name, date, signature):</source><translation>Erstellt von (Name, Datum, Unterschrift):</translation></message>
<message><source>Press Create to get these gears in mesh, rated with this load.</source><translation>Klicken Sie auf Erzeugen, um diese Zahnräder im Eingriff und mit dieser Last nachgerechnet zu erhalten.</translation></message>
<message><source>Press Rate first, and then press Apply there.</source><translation>Klicken Sie zuerst auf Nachrechnen und dann dort auf Anwenden.</translation></message>
<message><source>Press fit</source><translation>Pressverband</translation></message>
<message><source>Pressing is taken to smooth away {size:.2g mm} of the interference of {joint:part}.</source><translation>Es wird angenommen, dass beim Einpressen {size:.2g mm} des Übermaßes von {joint:part} durch Glättung verloren gehen.</translation></message>
<message><source>Pressure</source><translation>Pressung</translation></message>
<message><source>Pressure angle, °</source><translation>Eingriffswinkel, °</translation></message>
<message><source>Pressure, {unit}</source><translation>Pressung, {unit}</translation></message>
<message><source>Printed gears vary by about {tolerance:.2g mm} anyway, so they usually run in.</source><translation>Gedruckte Zahnräder streuen ohnehin um etwa {tolerance:.2g mm}, daher laufen sie sich meist ein.</translation></message>
<message><source>Printed gears would bear this. If yours are printed, name their material.</source><translation>Gedruckte Zahnräder würden das vertragen. Wenn Ihre gedruckt sind, geben Sie deren Werkstoff an.</translation></message>
<message><source>Printed pair</source><translation>Gedrucktes Radpaar</translation></message>
<message><source>Prints differ, so test one.</source><translation>Druckteile streuen. Erproben Sie daher eines.</translation></message>
<message><source>Profile shift coefficient</source><translation>Profilverschiebungsfaktor</translation></message>
<message><source>Property</source><translation>Eigenschaft</translation></message>
<message><source>Pull</source><translation>Zugkraft</translation></message>
<message><source>Pull along {axis}</source><translation>Zug in {axis}</translation></message>
<message><source>Pulley joint of {name}</source><translation>Riemenscheibenverbindung von {name}</translation></message>
<message><source>Pulley key of {name}</source><translation>Riemenscheiben-Passfeder von {name}</translation></message>
<message><source>Put the gears or the carrier that turn together on one shaft.</source><translation>Setzen Sie Zahnräder oder Planetenträger, die sich gemeinsam drehen, auf eine Welle.</translation></message>
<message><source>Quantity</source><translation>Größe</translation></message>
<message><source>Ra</source><translation>Ra</translation></message>
<message><source>Rack</source><translation>Zahnstange</translation></message>
<message><source>Rack speed</source><translation>Geschwindigkeit der Zahnstange</translation></message>
<message><source>Radial</source><translation>Radial</translation></message>
<message><source>Radial force</source><translation>Radialkraft</translation></message>
<message><source>Radius, mm</source><translation>Radius, mm</translation></message>
<message><source>Raise `{key}` from {old:g mm} to {new:g mm}.</source><translation>Erhöhen Sie `{key}` von {old:g mm} auf {new:g mm}.</translation></message>
<message><source>Raise its profile shift.</source><translation>Erhöhen Sie die Profilverschiebung.</translation></message>
<message><source>Rate gears</source><translation>Zahnräder nachrechnen</translation></message>
<message><source>Rate it again after you have mended it, because other sizes change these figures.</source><translation>Rechnen Sie nach der Behebung erneut nach, weil andere Maße diese Zahlen ändern.</translation></message>
<message><source>Rate the gears first.</source><translation>Rechnen Sie zuerst die Zahnräder nach.</translation></message>
<message><source>Rate the whole gear train</source><translation>Ganzen Räderzug nachrechnen</translation></message>
<message><source>Rate the whole train.</source><translation>Rechnen Sie den ganzen Räderzug nach.</translation></message>
<message><source>Rates the gears of a FreeCAD model or a job file.</source><translation>Rechnet die Zahnräder eines FreeCAD-Modells oder einer Auftragsdatei nach.</translation></message>
<message><source>Ratings</source><translation>Nachrechnungen</translation></message>
<message><source>Ratio and tolerance</source><translation>Übersetzung und Toleranz</translation></message>
<message><source>Ratio {ratio}.</source><translation>Übersetzung {ratio}.</translation></message>
<message><source>Reaction</source><translation>Reaktion</translation></message>
<message><source>Read-only file system</source><translation>Der Datenträger ist schreibgeschützt</translation></message>
<message><source>Recompute it with its addon installed, or restore its earlier property values.</source><translation>Berechnen Sie das Zahnrad mit installiertem Addon neu oder stellen Sie die früheren Werte seiner Eigenschaften wieder her.</translation></message>
<message><source>Reduce the addendum.</source><translation>Verringern Sie die Zahnkopfhöhe.</translation></message>
<message><source>Reduce the profile shift.</source><translation>Verringern Sie die Profilverschiebung.</translation></message>
<message><source>Reducer</source><translation>Untersetzungsgetriebe</translation></message>
<message><source>Reliability of the bearings</source><translation>Zuverlässigkeit der Lager</translation></message>
<message><source>Remove the lines with ``` around the text.</source><translation>Entfernen Sie die Zeilen mit ``` vor und nach dem Text.</translation></message>
<message><source>Remove this row</source><translation>Diese Zeile entfernen</translation></message>
<message><source>Repair its shape, or export it again.</source><translation>Reparieren Sie die Form oder exportieren Sie das Teil erneut.</translation></message>
<message><source>Required safety factors</source><translation>Geforderte Sicherheiten</translation></message>
<message><source>Results</source><translation>Ergebnisse</translation></message>
<message><source>Right</source><translation>Rechts</translation></message>
<message><source>Ring</source><translation>Hohlrad</translation></message>
<message><source>Roark's formulas for the outline</source><translation>Formeln nach Roark für die Kontur</translation></message>
<message><source>Role</source><translation>Funktion</translation></message>
<message><source>Roughness Rz, µm</source><translation>Rautiefe Rz, µm</translation></message>
<message><source>Run the gears in oil.</source><translation>Lassen Sie die Zahnräder in Öl laufen.</translation></message>
<message><source>Run the gears in synthetic oil.</source><translation>Lassen Sie die Zahnräder in synthetischem Öl laufen.</translation></message>
<message><source>S15C carburised</source><translation>S15C aufgekohlt</translation></message>
<message><source>S25C normalised</source><translation>S25C normalgeglüht</translation></message>
<message><source>S275JR, S275J0, S275JO, S275J2, 1.0044, 1.0143, St44, St44-2, St E 315</source><translation>S275JR, S275J0, S275JO, S275J2, 1.0044, 1.0143, St44, St44-2, St E 315</translation></message>
<message><source>S355JR, S355J0, S355JO, S355J2, S355J2G3, S355K2, S355N, 1.0045, 1.0545, 1.0553, 1.0570, 1.0577, St52, St52-3, SM490, Q345, Q355, S335JO, S335JR, S335N, S380MC, S420MC, S420N, S460MC, S460N, S500MC, S550MC, S690MC, St E 380, St E 460, St E 500</source><translation>S355JR, S355J0, S355JO, S355J2, S355J2G3, S355K2, S355N, 1.0045, 1.0545, 1.0553, 1.0570, 1.0577, St52, St52-3, SM490, Q345, Q355, S335JO, S335JR, S335N, S380MC, S420MC, S420N, S460MC, S460N, S500MC, S550MC, S690MC, St E 380, St E 460, St E 500</translation></message>
<message><source>S35C normalised</source><translation>S35C normalgeglüht</translation></message>
<message><source>S43C normalised</source><translation>S43C normalgeglüht</translation></message>
<message><source>S43C quenched and tempered</source><translation>S43C vergütet</translation></message>
<message><source>S45C with induction-hardened teeth</source><translation>S45C mit induktionsgehärteten Zähnen</translation></message>
<message><source>S53C normalised</source><translation>S53C normalgeglüht</translation></message>
<message><source>SCM415, the low end of its range</source><translation>SCM415, untere Grenze des Bereichs</translation></message>
<message><source>SCM435 quenched and tempered</source><translation>SCM435 vergütet</translation></message>
<message><source>SCM440 quenched and tempered</source><translation>SCM440 vergütet</translation></message>
<message><source>SKF's limit</source><translation>Grenzwert von SKF</translation></message>
<message><source>SKF: half of C0, or a quarter for a small or light deep-groove ball bearing</source><translation>SKF: die Hälfte von C0, bei kleinen oder leichten Rillenkugellagern ein Viertel</translation></message>
<message><source>SLS nylon, MJF nylon, SLS PA12, MJF PA12, PA2200, SLS, MJF</source><translation>SLS nylon, MJF nylon, SLS PA12, MJF PA12, PA2200, SLS, MJF</translation></message>
<message><source>SNC815, the low end of its range</source><translation>SNC815, untere Grenze des Bereichs</translation></message>
<message><source>SNCM439 quenched and tempered</source><translation>SNCM439 vergütet</translation></message>
<message><source>Safety</source><translation>Sicherheit</translation></message>
<message><source>Safety against {mode:term}, by {method}</source><translation>Sicherheit gegen {mode:term}, nach {method}</translation></message>
<message><source>Save the calculation report</source><translation>Berechnungsbericht speichern</translation></message>
<message><source>Sb</source><translation>Sb</translation></message>
<message><source>Sc</source><translation>Sc</translation></message>
<message><source>Scuffing stage of the oil</source><translation>Schadenskraftstufe des Öls</translation></message>
<message><source>Search</source><translation>Suchen</translation></message>
<message><source>Search again</source><translation>Erneut suchen</translation></message>
<message><source>Searching: {share}</source><translation>Suche läuft: {share}</translation></message>
<message><source>Second pinion</source><translation>Ritzel Stufe 2</translation></message>
<message><source>Section</source><translation>Querschnitt</translation></message>
<message><source>Select faces: the flank of a tooth, or the seats of bearings. In a macro, a face is (object, 'Face3').</source><translation>Wählen Sie Flächen aus: die Flanke eines Zahns oder Lagersitze. In einem Makro ist eine Fläche (object, 'Face3').</translation></message>
<message><source>Select one measured gear. To define a new gear, select an object, face or edge on its axis.</source><translation>Wählen Sie ein vermessenes Zahnrad aus. Für ein neues Zahnrad wählen Sie ein Objekt, eine Fläche oder eine Kante auf seiner Achse.</translation></message>
<message><source>Select the two gears that you want to change.</source><translation>Wählen Sie die beiden Zahnräder aus, die Sie ändern möchten.</translation></message>
<message><source>Self-locks</source><translation>Selbsthemmend</translation></message>
<message><source>Send loads to FEM</source><translation>Lasten an FEM übergeben</translation></message>
<message><source>Set `thrust` on {other:bearing}, and not on {bearing:bearing}.</source><translation>Setzen Sie `thrust` bei {other:bearing} und nicht bei {bearing:bearing}.</translation></message>
<message><source>Set gear data</source><translation>Verzahnungsdaten festlegen</translation></message>
<message><source>Set screw</source><translation>Gewindestift</translation></message>
<message><source>Set the materials in the analysis</source><translation>Werkstoffe in die Analyse übernehmen</translation></message>
<message><source>Set them more than {angle:.1f °} apart.</source><translation>Ordnen Sie sie mit mehr als {angle:.1f °} Abstand an.</translation></message>
<message><source>Several limits are in the way. The smallest pair that holds needs all of these changes.</source><translation>Mehrere Grenzen stehen im Weg. Das kleinste Radpaar, das hält, braucht alle diese Änderungen.</translation></message>
<message><source>Shaft</source><translation>Welle</translation></message>
<message><source>Shaft of</source><translation>Welle von</translation></message>
<message><source>Shaft of {gear:name}</source><translation>Welle von {gear:name}</translation></message>
<message><source>Shaft of {gears}</source><translation>Welle von {gears}</translation></message>
<message><source>Shaft of {gear}</source><translation>Welle von {gear}</translation></message>
<message><source>Shaft of {name}</source><translation>Welle von {name}</translation></message>
<message><source>Shaft rating</source><translation type="vanished">Wellennachweis</translation></message>
<message><source>Shaft Ø, mm</source><translation>Wellen-Ø, mm</translation></message>
<message><source>Shaft, from {bearing:name}</source><translation>Welle, von {bearing:name}</translation></message>
<message><source>Shafts</source><translation>Wellen</translation></message>
<message><source>Shafts and bearings</source><translation>Wellen und Lager</translation></message>
<message><source>Shafts and housing</source><translation>Wellen und Gehäuse</translation></message>
<message><source>Share of power</source><translation>Leistungsanteil</translation></message>
<message><source>Share of time</source><translation>Zeitanteil</translation></message>
<message><source>Shares of the outputs</source><translation>Anteile der Abtriebe</translation></message>
<message><source>Shear</source><translation>Querkraft</translation></message>
<message><source>Shear modulus</source><translation>Schubmodul</translation></message>
<message><source>Shear, {unit}</source><translation>Scherspannung, {unit}</translation></message>
<message><source>Shifts</source><translation>x₁/x₂</translation></message>
<message><source>Shigley eq. 15-49</source><translation>Shigley Gl. 15-49</translation></message>
<message><source>Shigley eq. 15-50, without a fan</source><translation>Shigley Gl. 15-50, ohne Lüfter</translation></message>
<message><source>Shigley eq. 15-51</source><translation>Shigley Gl. 15-51</translation></message>
<message><source>Shigley eq. 15-52: the least area that AGMA recommends</source><translation>Shigley Gl. 15-52: die kleinste von AGMA empfohlene Fläche</translation></message>
<message><source>Shigley's Mechanical Engineering Design, Table 7-2</source><translation>Shigley's Mechanical Engineering Design, Tabelle 7-2</translation></message>
<message><source>Shigley's Mechanical Engineering Design, Table A-20, from a secondary source</source><translation>Shigley's Mechanical Engineering Design, Tabelle A-20, aus einer Sekundärquelle</translation></message>
<message><source>Shocks from the driver</source><translation>Stöße vom Antrieb</translation></message>
<message><source>Shocks from the load</source><translation>Stöße von der Last</translation></message>
<message><source>Shorten the tips by {overlap:.3g mm least} or more.</source><translation>Kürzen Sie die Zahnköpfe um mindestens {overlap:.3g mm least}.</translation></message>
<message><source>Shorten {parts:parts}, or move the bearings closer to the loads. A stronger steel is no stiffer.</source><translation>Kürzen Sie {parts:parts} oder rücken Sie die Lager näher an die Lasten. Ein festerer Stahl ist nicht steifer.</translation></message>
<message><source>Show the hidden gears that belong to the drive.</source><translation>Blenden Sie die ausgeblendeten Zahnräder ein, die zum Getriebe gehören.</translation></message>
<message><source>Show the worst values of all load cases, or one load case.</source><translation>Zeigt die ungünstigsten Werte aller Lastfälle oder einen einzelnen Lastfall.</translation></message>
<message><source>Sigma</source><translation>Sigma</translation></message>
<message><source>Size a pair</source><translation>Radpaar auslegen</translation></message>
<message><source>Size against safety</source><translation>Größe und Sicherheit</translation></message>
<message><source>Size in mm, or thread</source><translation>Maß in mm oder Gewinde</translation></message>
<message><source>Sizing rates every gear as a solid blank. Add the bore to the job of the chosen pair.</source><translation>Die Auslegung rechnet jedes Zahnrad als Vollrad nach. Ergänzen Sie die Bohrung im Auftrag des gewählten Radpaars.</translation></message>
<message><source>Sizing rates only the teeth. Add the shafts to the job of the chosen pair.</source><translation>Die Auslegung rechnet nur die Zähne nach. Ergänzen Sie die Wellen im Auftrag des gewählten Radpaars.</translation></message>
<message><source>Slope</source><translation>Neigung</translation></message>
<message><source>Slope at {part:part}</source><translation>Neigung bei {part:part}</translation></message>
<message><source>Source</source><translation>Quelle</translation></message>
<message><source>Sources</source><translation>Quellen</translation></message>
<message><source>Speed</source><translation>Drehzahl</translation></message>
<message><source>Speed at the output</source><translation>Drehzahl am Abtrieb</translation></message>
<message><source>Speed, rpm</source><translation>Drehzahl, 1/min</translation></message>
<message><source>Speeds and torques</source><translation>Drehzahlen und Drehmomente</translation></message>
<message><source>Spline</source><translation>Profilwelle</translation></message>
<message><source>Sprocket joint of {name}</source><translation>Kettenradverbindung von {name}</translation></message>
<message><source>Sprocket key of {name}</source><translation>Kettenrad-Passfeder von {name}</translation></message>
<message><source>Spur</source><translation>Gerade</translation></message>
<message><source>Square</source><translation>Vierkant</translation></message>
<message><source>St</source><translation>St</translation></message>
<message><source>Stainless steel</source><translation>Nichtrostender Stahl</translation></message>
<message><source>Stall or rated current, A</source><translation>Blockier- oder Nennstrom, A</translation></message>
<message><source>Stall torque, N·m</source><translation>Blockierdrehmoment, N·m</translation></message>
<message><source>Static rating C0, kN</source><translation>Statische Tragzahl C0, kN</translation></message>
<message><source>Static safety</source><translation>Statische Sicherheit</translation></message>
<message><source>Steel</source><translation>Stahl</translation></message>
<message><source>Steel for shafts</source><translation>Stahl für Wellen</translation></message>
<message><source>Steps</source><translation>Abschnitte</translation></message>
<message><source>Stop</source><translation>Stopp</translation></message>
<message><source>Strength</source><translation>Festigkeit</translation></message>
<message><source>Stroke</source><translation>Hub</translation></message>
<message><source>Stroke of the rack, mm</source><translation>Hub der Zahnstange, mm</translation></message>
<message><source>Stronger bearings would hold</source><translation>Stärkere Lager würden halten</translation></message>
<message><source>Sun</source><translation>Sonnenrad</translation></message>
<message><source>Sweeps and sizing do not solve the outline of a tooth.</source><translation>Variantenrechnung und Auslegung berechnen die Zahnkontur nicht.</translation></message>
<message><source>Swing</source><translation>Schwenkwinkel</translation></message>
<message><source>Swing of the output, °</source><translation>Schwenkwinkel des Abtriebs, °</translation></message>
<message><source>Swing of the wheel, °</source><translation>Schwenkwinkel des Rads, °</translation></message>
<message><source>Swing, °</source><translation>Schwenkwinkel, °</translation></message>
<message><source>Symbol</source><translation>Zeichen</translation></message>
<message><source>Table (*.csv)</source><translation>Tabelle (*.csv)</translation></message>
<message><source>Taken from a similar material that is no stronger</source><translation>Von einem ähnlichen, nicht festeren Werkstoff übernommen</translation></message>
<message><source>Tangential</source><translation>Tangential</translation></message>
<message><source>Tangential force</source><translation>Umfangskraft</translation></message>
<message><source>Teeth</source><translation>Zähne</translation></message>
<message><source>Teeth are the starts of the worm and the teeth of the wheel. Face is the width of the wheel, and q is the pitch diameter of the worm in modules. The efficiency leaves out bearings and seals. Vibration can release a self-locking worm, so do not use it as a brake.</source><translation>Zähne nennt die Gangzahl der Schnecke und die Zähnezahl des Rads. Breite ist die Zahnbreite des Rads, q der Mittenkreisdurchmesser der Schnecke in Moduln. Der Wirkungsgrad gilt ohne Lager und Dichtungen. Schwingungen können eine selbsthemmende Schnecke lösen; verwenden Sie sie daher nicht als Bremse.</translation></message>
<message><source>Teeth that are no involutes are only rated on parallel axes.</source><translation>Zähne ohne Evolventenform werden nur bei parallelen Achsen nachgerechnet.</translation></message>
<message><source>Teeth, or worm starts</source><translation>Zähnezahl oder Gangzahl</translation></message>
<message><source>Temperature of the air</source><translation>Lufttemperatur</translation></message>
<message><source>Temperature of the oil</source><translation>Öltemperatur</translation></message>
<message><source>Tens.</source><translation>Zug</translation></message>
<message><source>That is less than 1 % of the {required} {unit} that it must carry.</source><translation>Das ist weniger als 1 % der {required} {unit}, die es tragen muss.</translation></message>
<message><source>That is not a standard size, so the module and the pressure angle are ambiguous.</source><translation>Das ist keine Normgröße. Modul und Eingriffswinkel sind daher mehrdeutig.</translation></message>
<message><source>That is {count:,d} candidates, and the limit is {most:,d}. Narrow the search.</source><translation>Das sind {count:,d} Varianten; die Grenze liegt bei {most:,d}. Schränken Sie die Suche ein.</translation></message>
<message><source>That is {share:.0f} % of the {required} {unit} that it must carry.</source><translation>Das sind {share:.0f} % der {required} {unit}, die es tragen muss.</translation></message>
<message><source>That pair names no material, so no material can be set.</source><translation>Dieses Radpaar nennt keinen Werkstoff. Daher lässt sich keiner festlegen.</translation></message>
<message><source>That pair needs the property {property}, but this version of {label} does not have it. Choose a pair that does not need it.</source><translation>Dieses Radpaar braucht die Eigenschaft {property}, die dieser Version von {label} fehlt. Wählen Sie ein Radpaar, das ohne sie auskommt.</translation></message>
<message><source>That seat is not on the axis of any gear. Select a round face or edge of the shaft.</source><translation>Dieser Sitz liegt auf keiner Achse eines Zahnrads. Wählen Sie eine runde Fläche oder Kante der Welle aus.</translation></message>
<message><source>That seat is not on the axis of {gear:part}. Pick a seat on its shaft.</source><translation>Dieser Sitz liegt nicht auf der Achse von {gear:part}. Wählen Sie einen Sitz auf der zugehörigen Welle.</translation></message>
<message><source>The Tribology Handbook, Table 3.2, barely legible</source><translation>The Tribology Handbook, Tabelle 3.2, kaum lesbar</translation></message>
<message><source>The Tribology Handbook, Table 3.2, taken as BS 436's stresses</source><translation>The Tribology Handbook, Tabelle 3.2, als Spannungen nach BS 436 übernommen</translation></message>
<message><source>The Tribology Handbook, Table 3.2, the low end of the range</source><translation>The Tribology Handbook, Tabelle 3.2, untere Grenze des Bereichs</translation></message>
<message><source>The `facing` of the rack decides where the gear lies.</source><translation>`facing` der Zahnstange bestimmt, wo das Zahnrad liegt.</translation></message>
<message><source>The `force` on {shaft:shaft} is constant, so shocks and the peak do not raise it. For a chain or a belt, give its `kind` instead.</source><translation>Die Kraft (`force`) auf {shaft:shaft} ist konstant. Stöße und Spitzenlast erhöhen sie daher nicht. Geben Sie für eine Kette oder einen Riemen stattdessen `kind` an.</translation></message>
<message><source>The addendum</source><translation>Die Zahnkopfhöhe</translation></message>
<message><source>The air is at {air:g °C}, and {material:term} may be used only below {limit:g °C}.</source><translation>Die Luft hat {air:g °C}, und {material:term} darf nur unter {limit:g °C} eingesetzt werden.</translation></message>
<message><source>The allowable stresses of {material:term} are listed from {softest:g} to {hardest:g} HB, and {gear:part} has {hardness:.0f} HB. Its values are extended below that range, and held above it.</source><translation>Die zulässigen Spannungen ({material:term}) sind von {softest:g} bis {hardest:g} HB angegeben, und {gear:part} hat {hardness:.0f} HB. Unter diesem Bereich werden die Werte extrapoliert, darüber konstant gehalten.</translation></message>
<message><source>The allowable stresses of {material:term} begin at a tensile strength of {least:g MPa}. They are too high for {gear:part}, so give your own.</source><translation>Die zulässigen Spannungen ({material:term}) beginnen bei einer Zugfestigkeit von {least:g MPa}. Für {gear:part} sind sie zu hoch. Geben Sie daher eigene an.</translation></message>
<message><source>The allowable wear is more than the thickness of the teeth.</source><translation>Der zulässige Verschleiß ist größer als die Zahndicke.</translation></message>
<message><source>The angles are measured anticlockwise from {first:part}.</source><translation>Die Winkel werden von {first:part} aus gegen den Uhrzeigersinn gemessen.</translation></message>
<message><source>The apexes are {distance:.3g mm} apart.</source><translation>Die Kegelspitzen liegen {distance:.3g mm} auseinander.</translation></message>
<message><source>The apexes of the chevrons are out of line.</source><translation>Die Pfeilspitzen fluchten nicht.</translation></message>
<message><source>The apexes of the pitch cones may move apart. {gear:Part} then has to move.</source><translation>Die Spitzen der Teilkegel können auseinanderrücken. {gear:Part} muss dann verschoben werden.</translation></message>
<message><source>The axes are tilted</source><translation>Die Achsen stehen schief</translation></message>
<message><source>The axes are {tilt:.2f °} out of parallel, but are rated as parallel. Align them.</source><translation>Die Achsen weichen um {tilt:.2f °} von der Parallelen ab, werden aber als parallel nachgerechnet. Richten Sie sie aus.</translation></message>
<message><source>The axes cross at {actual:.1f °}, but that pair is designed for {needed:.1f °}. Size the pair again with the model's `shaft_angle`.</source><translation>Die Achsen kreuzen sich unter {actual:.1f °}, aber dieses Radpaar ist für {needed:.1f °} ausgelegt. Legen Sie es mit dem `shaft_angle` des Modells neu aus.</translation></message>
<message><source>The axial module of the worm is {worm:.4g mm}, but the wheel has {wheel:.4g mm} around its rim. They run, but unevenly and with more wear. Make the two equal.</source><translation>Der Axialmodul der Schnecke beträgt {worm:.4g mm}, aber das Rad hat am Umfang {wheel:.4g mm}. Sie laufen, aber ungleichmäßig und mit mehr Verschleiß. Gleichen Sie beide Werte an.</translation></message>
<message><source>The axis of {gear:part} has the wrong angle to the axis of {mate:part}. Turn it first.</source><translation>Die Achse von {gear:part} steht im falschen Winkel zur Achse von {mate:part}. Drehen Sie sie zuerst.</translation></message>
<message><source>The axle of {axle:part} stands still, and is held as a stud at its end at {at:.4g mm}.</source><translation>Die Achse von {axle:part} steht still und ist an ihrem Ende bei {at:.4g mm} einseitig eingespannt.</translation></message>
<message><source>The axle of {axle:part} stands still, and is held at both of its ends.</source><translation>Die Achse von {axle:part} steht still und ist an beiden Enden gehalten.</translation></message>
<message><source>The axle of {axle:part} stands still, and is held at its bearings.</source><translation>Die Achse von {axle:part} steht still und ist an ihren Lagern gehalten.</translation></message>
<message><source>The axle of {gear:part} is checked for strength. Its stiffness depends on how firmly it is held.</source><translation>Die Achse von {gear:part} wird auf Festigkeit geprüft. Ihre Steifigkeit hängt davon ab, wie fest sie eingespannt ist.</translation></message>
<message><source>The axle stands still, and the gear turns on it.</source><translation>Die Achse steht still, und das Zahnrad dreht sich auf ihr.</translation></message>
<message><source>The base of the oil is {base:term}.</source><translation>Grundöl: {base:term}.</translation></message>
<message><source>The bearing will follow the seat that you selected.</source><translation>Das Lager folgt dem ausgewählten Lagersitz.</translation></message>
<message><source>The bearing {name}</source><translation>Lager {name}</translation></message>
<message><source>The bearings of {gear:part} decide how its shaft bends, so the given mounting has no effect.</source><translation>Die Lager von {gear:part} bestimmen, wie sich die Welle biegt. Die angegebene Lagerung hat daher keine Wirkung.</translation></message>
<message><source>The bearings of {shaft:shaft} are rigid and exactly in line.</source><translation>Die Lager von {shaft:shaft} sind starr und fluchten genau.</translation></message>
<message><source>The bearings on it then need a larger bore.</source><translation>Die Lager darauf brauchen dann eine größere Bohrung.</translation></message>
<message><source>The bearings {names}</source><translation>Lager {names}</translation></message>
<message><source>The body of {gear:part} could not be examined.</source><translation>Der Radkörper von {gear:part} ließ sich nicht untersuchen.</translation></message>
<message><source>The bore does not fit</source><translation>Die Bohrung passt nicht</translation></message>
<message><source>The bore of the wheel reaches its teeth.</source><translation>Die Bohrung des Rads reicht bis an seine Zähne.</translation></message>
<message><source>The bore of {gear:part} is {interference:g mm} narrower than its shaft. This is taken as a press fit without tolerances.</source><translation>Die Bohrung von {gear:part} ist um {interference:g mm} enger als die Welle. Das gilt als Pressverband ohne Toleranzen.</translation></message>
<message><source>The bore of {gear:part} leaves no rim under its teeth.</source><translation>Die Bohrung von {gear:part} lässt keinen Zahnkranz unter den Zähnen.</translation></message>
<message><source>The bronze of {gear:part} is {casting:term}.</source><translation>Gussart der Bronze von {gear:part}: {casting:term}.</translation></message>
<message><source>The calculation was cancelled.</source><translation>Die Berechnung wurde abgebrochen.</translation></message>
<message><source>The centre distance changes by {distance:+.3g mm}.</source><translation>Der Achsabstand ändert sich um {distance:+.3g mm}.</translation></message>
<message><source>The centre distance changes from {old:.3f mm} to {new:.3f mm}, so {gear:part} has to move.</source><translation>Der Achsabstand ändert sich von {old:.3f mm} auf {new:.3f mm}. Daher muss {gear:part} verschoben werden.</translation></message>
<message><source>The centre distance is then {centre_distance:mm}.</source><translation>Der Achsabstand beträgt dann {centre_distance:mm}.</translation></message>
<message><source>The centre distance is {distance:.3f mm}. Make it {needed:.3f mm}.</source><translation>Der Achsabstand beträgt {distance:.3f mm}. Ändern Sie ihn auf {needed:.3f mm}.</translation></message>
<message><source>The centre distance stays.</source><translation>Der Achsabstand bleibt gleich.</translation></message>
<message><source>The chains and belts of {shaft:shaft} share its torque equally.</source><translation>Die Ketten und Riemen von {shaft:shaft} übertragen das Drehmoment zu gleichen Teilen.</translation></message>
<message><source>The chart of I</source><translation>Das Diagramm für I</translation></message>
<message><source>The chart of J</source><translation>Das Diagramm für J</translation></message>
<message><source>The chart of {symbol} does not reach these numbers of teeth. Give your own I and J under factors.agma2003.</source><translation>Das Diagramm für {symbol} reicht nicht bis zu diesen Zähnezahlen. Geben Sie eigene Werte für I und J unter factors.agma2003 an.</translation></message>
<message><source>The charts are for straight teeth with a pressure angle of 20° and a shaft angle of 90°. Give your own I and J under factors.agma2003.</source><translation>Die Diagramme gelten für gerade Zähne mit 20° Eingriffswinkel und 90° Achsenwinkel. Geben Sie eigene Werte für I und J unter factors.agma2003 an.</translation></message>
<message><source>The charts of I and J are for Gleason's proportions, in which the pinion's addendum is {charted:.2f} modules. This pinion has {addendum:.2f}, so the pair may be weaker than it is rated. Use those proportions, or give I and J.</source><translation>Die Diagramme für I und J gelten für Zahnproportionen nach Gleason, bei denen die Zahnkopfhöhe des Ritzels {charted:.2f} Moduln beträgt. Dieses Ritzel hat {addendum:.2f}, daher kann das Radpaar schwächer sein als nachgerechnet. Verwenden Sie diese Proportionen, oder geben Sie I und J an.</translation></message>
<message><source>The check of the flanks is an estimate. It takes Hertz's pressure where the teeth touch, and limits that were measured on involute teeth.</source><translation>Der Nachweis der Flanken ist eine Schätzung. Er verwendet die Hertzsche Pressung an der Berührstelle der Zähne und Grenzwerte, die an Evolventenzähnen gemessen wurden.</translation></message>
<message><source>The chevrons collide.</source><translation>Die Pfeilzähne kollidieren.</translation></message>
<message><source>The chevrons do not match</source><translation>Die Pfeilverzahnungen passen nicht</translation></message>
<message><source>The computed efficiency counts the friction of the teeth, but not bearings, seals or churning oil.</source><translation>Der berechnete Wirkungsgrad enthält die Zahnreibung, aber keine Lager-, Dichtungs- und Planschverluste.</translation></message>
<message><source>The cones do not meet</source><translation>Die Kegel treffen sich nicht</translation></message>
<message><source>The contact pattern of bevel gears covers {share:.0%} of the face (b_eff).</source><translation>Das Tragbild von Kegelrädern bedeckt {share:.0%} der Zahnbreite (b_eff).</translation></message>
<message><source>The contact ratio is {contact_ratio:.2f}, below 1.</source><translation>Die Profilüberdeckung beträgt {contact_ratio:.2f} und liegt unter 1.</translation></message>
<message><source>The copies of {gear:part} change with it: {copies:parts}.</source><translation>Die Kopien von {gear:part} ändern sich mit: {copies:parts}.</translation></message>
<message><source>The corners of the teeth scrape along the flanks.</source><translation>Die Kanten der Zähne schaben an den Flanken entlang.</translation></message>
<message><source>The coupling drives {shaft:shaft}, and the chains and belts share its torque equally.</source><translation>Die Kupplung treibt {shaft:shaft} an, und die Ketten und Riemen nehmen das Drehmoment zu gleichen Teilen ab.</translation></message>
<message><source>The coupling joint of {name}</source><translation>Kupplungsverbindung von {name}</translation></message>
<message><source>The coupling key of {name}</source><translation>Kupplungspassfeder von {name}</translation></message>
<message><source>The cross hole at {at:.4g mm} of {shaft:shaft} is wider than {share:.0%} of the shaft. DIN 743 does not cover that, so its safety is an estimate.</source><translation>Die Querbohrung bei {at:.4g mm} in {shaft:shaft} ist größer als {share:.0%} des Wellendurchmessers. Das erfasst DIN 743 nicht. Die Sicherheit ist daher ein Schätzwert.</translation></message>
<message><source>The curves of K_v end at Q_v = {finest:g}, which is used.</source><translation>Die Kurven für K_v enden bei Q_v = {finest:g}. Dieser Wert wird verwendet.</translation></message>
<message><source>The cutter (z_0) must have fewer teeth than {gear:part}.</source><translation>Das Schneidrad (z_0) muss weniger Zähne haben als {gear:part}.</translation></message>
<message><source>The cutter for {gear:part} cannot have a tip radius (rho_a0) of {wanted:g} modules, so the rating uses {used:.2f} modules.</source><translation>Das Schneidrad für {gear:part} kann keinen Kopfrundungsradius (rho_a0) von {wanted:g} Moduln haben. Die Nachrechnung verwendet daher {used:.2f} Moduln.</translation></message>
<message><source>The dedendum</source><translation>Die Zahnfußhöhe</translation></message>
<message><source>The deflection of {part:part} is too great.</source><translation>Die Durchbiegung von {part:part} ist zu groß.</translation></message>
<message><source>The diameter does not change there.</source><translation>Der Durchmesser ändert sich dort nicht.</translation></message>
<message><source>The direction of rotation, seen from the positive end of the driving gear's axis.</source><translation>Die Drehrichtung, vom positiven Ende der Achse des treibenden Rads aus gesehen.</translation></message>
<message><source>The direction of the pull, in the coordinates of the model.</source><translation>Die Zugrichtung in den Koordinaten des Modells.</translation></message>
<message><source>The distance from the middle of the gear's face width, along its axis. For a bevel gear, positive values lie behind the gear.</source><translation>Der Abstand von der Mitte der Zahnbreite, entlang der Radachse. Bei einem Kegelrad liegen positive Werte hinter dem Rad.</translation></message>
<message><source>The distance from the middle of the gear, along its axis.</source><translation>Der Abstand von der Mitte des Zahnrads, entlang seiner Achse.</translation></message>
<message><source>The document has several FEM analyses. Activate the analysis to use, or give it as `into`.</source><translation>Das Dokument enthält mehrere FEM-Analysen. Aktivieren Sie die gewünschte Analyse oder geben Sie sie als `into` an.</translation></message>
<message><source>The drive has {count} faults that must be mended first.</source><translation>Das Getriebe hat {count} Fehler, die zuerst behoben werden müssen.</translation></message>
<message><source>The drive runs {hours:g} hours on every day of the year.</source><translation>Das Getriebe läuft an jedem Tag des Jahres {hours:g} Stunden.</translation></message>
<message><source>The driver '{driver:name}' is listed twice.</source><translation>Das treibende Rad '{driver:name}' ist doppelt aufgeführt.</translation></message>
<message><source>The driver, {gear:part}, is in a bought part that is left out. Name another driver, or none.</source><translation>Das treibende Rad, {gear:part}, liegt in einem ausgelassenen Kaufteil. Nennen Sie ein anderes treibendes Rad oder keines.</translation></message>
<message><source>The driver, {gear:part}, is not among the gears that are rated.</source><translation>Das treibende Rad, {gear:part}, gehört nicht zu den nachgerechneten Zahnrädern.</translation></message>
<message><source>The dynamic factor is meant for A_v from 6 to 12, which is Q_v from 11 to 5. It is taken at A_v = {A_v:g}.</source><translation>Der Dynamikfaktor gilt für A_v von 6 bis 12, also Q_v von 11 bis 5. Er wird bei A_v = {A_v:g} bestimmt.</translation></message>
<message><source>The dynamic factor needs a Q_v of at least {coarsest:g}.</source><translation>Der Dynamikfaktor erfordert ein Q_v von mindestens {coarsest:g}.</translation></message>
<message><source>The effective face (b_eff) must not be wider than the shared face.</source><translation>Die wirksame Zahnbreite (b_eff) darf nicht größer sein als die gemeinsame Zahnbreite.</translation></message>
<message><source>The efficiency is {percent:.3g %}, so {lost:power} is lost.</source><translation>Der Wirkungsgrad beträgt {percent:.3g %}, die Verlustleistung also {lost:power}.</translation></message>
<message><source>The efficiency is {percent:.3g %}.</source><translation>Der Wirkungsgrad beträgt {percent:.3g %}.</translation></message>
<message><source>The efficiency of {gears:parts} follows from their friction, not from the drive's `efficiency`.</source><translation>Der Wirkungsgrad von {gears:parts} folgt aus der Reibung, nicht aus `efficiency` des Getriebes.</translation></message>
<message><source>The exit status is 0 if all checks hold, 1 if a check fails, and 2 for bad input.</source><translation>Der Exit-Status ist 0, wenn alle Nachweise erfüllt sind, 1, wenn ein Nachweis nicht erfüllt ist, und 2 bei fehlerhafter Eingabe.</translation></message>
<message><source>The face width</source><translation>Die Zahnbreite</translation></message>
<message><source>The face width is only {overlap:.2f} of an axial pitch, so the lower of the spur and helical ratings applies.</source><translation>Die Zahnbreite beträgt nur das {overlap:.2f}-Fache der Axialteilung. Daher gilt der niedrigere der Werte für Gerad- und Schrägverzahnung.</translation></message>
<message><source>The face width of {gear:part} would be {actual:.6g mm}, not {wanted:.6g mm}.</source><translation>Die Zahnbreite von {gear:part} wäre {actual:.6g mm} statt {wanted:.6g mm}.</translation></message>
<message><source>The face width of {gears} changes from {old:mm} to {new:mm}.</source><translation>Die Zahnbreite ändert sich von {old:mm} auf {new:mm} ({gears}).</translation></message>
<message><source>The factor K_L10 must be at most 1.</source><translation>Der Faktor K_L10 darf höchstens 1 sein.</translation></message>
<message><source>The factor Y ignores the negative shift of {gear:part}, so its teeth may be weaker than this rating shows.</source><translation>Der Faktor Y berücksichtigt die negative Profilverschiebung von {gear:part} nicht. Die Zähne können daher schwächer sein, als diese Nachrechnung zeigt.</translation></message>
<message><source>The factor Y is for a long-addendum pinion ({charted:.2f} modules), but the addendum of {gear:part} is {addendum:.2f} modules. A pinion with a shorter addendum is weaker than this rating shows.</source><translation>Der Faktor Y gilt für ein Ritzel mit großer Kopfhöhe ({charted:.2f} Moduln), aber die Kopfhöhe von {gear:part} beträgt {addendum:.2f} Moduln. Ein Ritzel mit kleinerer Kopfhöhe ist schwächer, als diese Nachrechnung zeigt.</translation></message>
<message><source>The factor Y is for full-depth teeth. The teeth of {gear:part} are longer, so they are weaker than this rating shows.</source><translation>Der Faktor Y gilt für Zähne normaler Höhe. Die Zähne von {gear:part} sind höher und daher schwächer, als diese Nachrechnung zeigt.</translation></message>
<message><source>The factor material_grade must be 1, 2 or 3.</source><translation>Der Faktor material_grade muss 1, 2 oder 3 sein.</translation></message>
<message><source>The file may be in metres.</source><translation>Die Datei ist möglicherweise in Metern.</translation></message>
<message><source>The file type of {path} is unknown. End its name in one of: {suffixes}.</source><translation>Der Dateityp von {path} ist unbekannt. Verwenden Sie eine dieser Endungen: {suffixes}.</translation></message>
<message><source>The files hold one planet, which is taken to stand for {count}.</source><translation>Die Dateien enthalten ein Planetenrad, das stellvertretend für {count} steht.</translation></message>
<message><source>The files hold {given} equal planets, and {count} are rated.</source><translation>Die Dateien enthalten {given} gleiche Planetenräder; nachgerechnet wird mit {count}.</translation></message>
<message><source>The files place {present} planets in {ring:part}, so their number cannot be {wanted}.</source><translation>Die Dateien setzen {present} Planetenräder in {ring:part}. Ihre Zahl kann daher nicht {wanted} sein.</translation></message>
<message><source>The first chain or belt drives {shaft:shaft}, and the others share its torque equally.</source><translation>Die erste Kette oder der erste Riemen treibt {shaft:shaft} an, und die übrigen nehmen das Drehmoment zu gleichen Teilen ab.</translation></message>
<message><source>The fit for the oil film does not behave for these proportions.</source><translation>Die Näherungsgleichung für den Schmierspalt ist bei diesen Proportionen nicht brauchbar.</translation></message>
<message><source>The fit is too tight</source><translation>Die Passung ist zu eng</translation></message>
<message><source>The fits are for a wheel that is about {full:.3g mm} wide. This narrower wheel pits and wears sooner.</source><translation>Die Näherungsgleichungen gelten für ein etwa {full:.3g mm} breites Rad. Dieses schmalere Rad bildet früher Grübchen und verschleißt früher.</translation></message>
<message><source>The fits of the method behave only where the {name:term} is from {least:g} to {most:g}{unit}.</source><translation>Die Näherungsgleichungen des Verfahrens sind nur in diesem Bereich brauchbar: {name:term} von {least:g} bis {most:g}{unit}.</translation></message>
<message><source>The fits of the method need a wheel that is at least {least:.3g mm least} wide.</source><translation>Die Näherungsgleichungen des Verfahrens erfordern ein Rad, das mindestens {least:.3g mm least} breit ist.</translation></message>
<message><source>The flanks of {gear:part} are not true involutes, so its size comes from its tip and root circles. The rating holds only for teeth that are made as involutes.</source><translation>Die Flanken von {gear:part} sind keine echten Evolventen. Die Größe folgt daher aus Kopf- und Fußkreis. Die Nachrechnung gilt nur für Zähne, die als Evolventen gefertigt werden.</translation></message>
<message><source>The flanks of {gear:part} may reach {flank:.0f °C}. The formula reads too high for such gears, so the verdict goes by the roots, at {root:.0f °C}. Check how warm the teeth get.</source><translation>Die Flanken von {gear:part} können {flank:.0f °C} erreichen. Die Formel liefert für solche Zahnräder zu hohe Werte. Das Ergebnis richtet sich daher nach den Zahnfüßen mit {root:.0f °C}. Prüfen Sie, wie warm die Zähne werden.</translation></message>
<message><source>The flanks of {part:part} get so hot that they can scuff.</source><translation>Die Flanken von {part:part} werden so heiß, dass sie fressen können.</translation></message>
<message><source>The flanks of {part:part} pit.</source><translation>An den Flanken von {part:part} bilden sich Grübchen.</translation></message>
<message><source>The flanks of {parts:parts} are rated for {life:life}, and may then begin to pit.</source><translation>Die Flanken von {parts:parts} haben eine rechnerische Lebensdauer von {life:life}. Dann kann die Grübchenbildung beginnen.</translation></message>
<message><source>The flanks part by {gap:.2g mm} across the face, but are rated as if all of it carried.</source><translation>Die Flanken klaffen über die Zahnbreite um {gap:.2g mm}, werden aber nachgerechnet, als trüge die ganze Breite.</translation></message>
<message><source>The force acts where one tooth carries it alone. Cracks grow under tension, so the weakest spot is not always the brightest. The ratings add factors for shock and for uneven load, so their stresses differ. At the force, the stress may exceed the scale.</source><translation>Die Kraft greift dort an, wo ein Zahn sie allein trägt. Risse wachsen unter Zug, daher ist die schwächste Stelle nicht immer die hellste. Die Nachrechnungen enthalten Faktoren für Stöße und ungleichmäßige Last, daher weichen ihre Spannungen ab. Am Kraftangriff kann die Spannung die Skala überschreiten.</translation></message>
<message><source>The form factors begin at 14.5°.</source><translation>Die Formfaktoren beginnen bei 14,5°.</translation></message>
<message><source>The formula is for straight teeth, so these spiral teeth are rated as straight.</source><translation>Die Formel gilt für gerade Zähne. Diese Spiralverzahnung wird daher als Geradverzahnung nachgerechnet.</translation></message>
<message><source>The formulas are used only for ratios from {least:g} to {most:g}.</source><translation>Die Formeln werden nur für Übersetzungen von {least:g} bis {most:g} verwendet.</translation></message>
<message><source>The formulas have no term for spiral teeth, so these teeth are rated as straight.</source><translation>Die Formeln berücksichtigen keine Spiralverzahnung, daher werden diese Zähne als gerade nachgerechnet.</translation></message>
<message><source>The formulas use mm, N, N·m, MPa, kW and rpm, unless a symbol has another unit.</source><translation>Die Formeln verwenden mm, N, N·m, MPa, kW und 1/min, sofern ein Formelzeichen keine andere Einheit hat.</translation></message>
<message><source>The friction is so high that the worm cannot turn its wheel.</source><translation>Die Reibung ist so hoch, dass die Schnecke ihr Rad nicht drehen kann.</translation></message>
<message><source>The gear '{gear:name}' is listed twice among the shafts.</source><translation>Das Zahnrad '{gear:name}' ist bei den Wellen doppelt aufgeführt.</translation></message>
<message><source>The gear is not placed `beside` another gear.</source><translation>Das Zahnrad ist nicht mit `beside` neben einem anderen platziert.</translation></message>
<message><source>The gear is not placed by `meshes_with`.</source><translation>Das Zahnrad ist nicht mit `meshes_with` platziert.</translation></message>
<message><source>The gear {key} is no longer in the model. Undo its deletion, or choose the gears again.</source><translation>Das Zahnrad {key} ist nicht mehr im Modell. Machen Sie das Löschen rückgängig oder wählen Sie die Zahnräder neu.</translation></message>
<message><source>The gears '{first:name}' and '{second:name}' are in the same place, so only one of them can carry load. Remove one of them, or give it a position of its own.</source><translation>Die Zahnräder '{first:name}' und '{second:name}' liegen an derselben Stelle, daher kann nur eines Last tragen. Entfernen Sie eines davon, oder geben Sie ihm eine eigene Position.</translation></message>
<message><source>The gears already have these dimensions.</source><translation>Die Zahnräder haben diese Maße bereits.</translation></message>
<message><source>The gears can then slip past each other.</source><translation>Die Zahnräder können dann durchrutschen.</translation></message>
<message><source>The gears collide</source><translation>Die Zahnräder kollidieren</translation></message>
<message><source>The gears do not mesh</source><translation>Die Zahnräder kämmen nicht</translation></message>
<message><source>The gears grow by {percent:.0f} %.</source><translation>Die Zahnräder werden um {percent:.0f} % größer.</translation></message>
<message><source>The gears have a fault that must be mended first.</source><translation>Die Zahnräder haben einen Fehler, der zuerst behoben werden muss.</translation></message>
<message><source>The gears run in oil of {viscosity:g mm²/s} at 40 °C.</source><translation>Die Zahnräder laufen in Öl mit {viscosity:g mm²/s} bei 40 °C.</translation></message>
<message><source>The gears run unevenly, which does no harm while their teeth move at less than {limit:g m/s}. They are rated with the whole load at the tip of one tooth.</source><translation>Die Zahnräder laufen ungleichmäßig. Das schadet nicht, solange sich ihre Zähne mit weniger als {limit:g m/s} bewegen. Sie werden mit der ganzen Last am Kopf eines Zahns nachgerechnet.</translation></message>
<message><source>The gears run without pause, in open air at {ambient:g °C}.</source><translation>Die Zahnräder laufen ohne Pause, an freier Luft bei {ambient:g °C}.</translation></message>
<message><source>The gears share one axis</source><translation>Die Zahnräder sind koaxial</translation></message>
<message><source>The general {symbol} of a material is taken as AGMA's allowable stress number.</source><translation>Das allgemeine {symbol} eines Werkstoffs wird als Festigkeitskennwert nach AGMA verwendet.</translation></message>
<message><source>The given C_a has no effect on K_v, because the accuracy is coarser than grade {grade}.</source><translation>Der angegebene Wert C_a wirkt sich nicht auf K_v aus, weil die Verzahnungsqualität gröber als {grade} ist.</translation></message>
<message><source>The given f_ZCa has no effect on spur teeth.</source><translation>Das angegebene f_ZCa hat bei Geradverzahnung keine Wirkung.</translation></message>
<message><source>The given peak torque counts in place of the motor's {peak:.3g N·m}.</source><translation>Das angegebene Spitzendrehmoment gilt anstelle der {peak:.3g N·m} des Motors.</translation></message>
<message><source>The given r_e of {given:mm} is not on the teeth of {gear:part}, so {radius:.4g mm} is used.</source><translation>Der angegebene Radius r_e von {given:mm} liegt nicht auf den Zähnen von {gear:part}. Daher wird mit {radius:.4g mm} gerechnet.</translation></message>
<message><source>The given {symbol} has no effect on {factor}, because that factor is given too.</source><translation>Der angegebene Wert {symbol} wirkt sich nicht auf {factor} aus, weil auch dieser Faktor angegeben ist.</translation></message>
<message><source>The grease is rated as a bath of oil. It cools less, so the wheel may wear sooner.</source><translation>Das Fett wird wie ein Ölbad nachgerechnet. Es kühlt weniger, daher kann das Rad früher verschleißen.</translation></message>
<message><source>The guideline is for cylindrical gears, so these bevel gears are rated as their virtual spur pair, in the middle of the face. The speeds and load cycles are those of the real gears.</source><translation>Die Richtlinie gilt für Stirnräder. Diese Kegelräder werden daher als Ersatz-Stirnradpaar in der Mitte der Zahnbreite nachgerechnet. Drehzahlen und Lastspielzahlen sind die der wirklichen Zahnräder.</translation></message>
<message><source>The guideline is for worms with up to {most} starts.</source><translation>Die Richtlinie gilt für Schnecken mit einer Gangzahl bis {most}.</translation></message>
<message><source>The guideline is not for such worm pairs. Only the roots are rated, at the temperature of the air, and with the whole load on one tooth.</source><translation>Die Richtlinie gilt nicht für solche Schneckenradsätze. Nur die Zahnfüße werden nachgerechnet, bei Lufttemperatur und mit der ganzen Last auf einem Zahn.</translation></message>
<message><source>The guideline's first check allows only about {torque:.3g} N·m on the wheel, or half of that if it runs hot. Above that, expect its flanks to wear quickly. This limit is an estimate from one example in POM.</source><translation>Die Überschlagsrechnung der Richtlinie erlaubt am Rad nur etwa {torque:.3g} N·m, bei heißem Lauf die Hälfte. Darüber ist mit schnellem Verschleiß der Flanken zu rechnen. Diese Grenze ist ein Schätzwert aus einem einzigen Beispiel mit POM.</translation></message>
<message><source>The hands do not suit each other.</source><translation>Die Steigungsrichtungen passen nicht zueinander.</translation></message>
<message><source>The helix angle</source><translation>Der Schrägungswinkel</translation></message>
<message><source>The helix angle of {gears} changes from {old:.4g °} to {new:.4g °}.</source><translation>Der Schrägungswinkel ändert sich von {old:.4g °} auf {new:.4g °} ({gears}).</translation></message>
<message><source>The helix angles differ, {first:.1f °} and {second:.1f °}. Make them equal.</source><translation>Die Schrägungswinkel sind verschieden: {first:.1f °} und {second:.1f °}. Gleichen Sie sie an.</translation></message>
<message><source>The helix angles do not match</source><translation>Die Schrägungswinkel passen nicht</translation></message>
<message><source>The helix of {gear:part} would have the wrong hand.</source><translation>Die Verzahnung von {gear:part} hätte die falsche Steigungsrichtung.</translation></message>
<message><source>The highest load dents the flanks of {part:part}.</source><translation>Die höchste Last drückt die Flanken von {part:part} ein.</translation></message>
<message><source>The hole across the hub of {gear:part} is taken to hold a pin of {diameter:g mm}.</source><translation>In der Querbohrung der Nabe von {gear:part} wird ein Querstift von {diameter:g mm} angenommen.</translation></message>
<message><source>The hours are the running time in its whole life. The three lightest uses permit some pitting.</source><translation>Die Stunden sind die Laufzeit über die ganze Lebensdauer. Die drei leichtesten Nutzungen lassen etwas Grübchenbildung zu.</translation></message>
<message><source>The hub around {joint:part} is taken to measure {size:.3g mm} outside.</source><translation>Für die Nabe um {joint:part} wird ein Außendurchmesser von {size:.3g mm} angenommen.</translation></message>
<message><source>The hub joint of {name}</source><translation>Nabenverbindung von {name}</translation></message>
<message><source>The hub of a coupling is of its shaft's material, unless `hub_material` is given.</source><translation>Die Nabe einer Kupplung besteht aus dem Werkstoff ihrer Welle, sofern `hub_material` nicht angegeben ist.</translation></message>
<message><source>The internal gear {gear:part} is rated as a crown gear, which errs on the safe side.</source><translation>{gear:Part} ist innenverzahnt und wird als Planrad nachgerechnet. Das liegt auf der sicheren Seite.</translation></message>
<message><source>The joint at {at:g mm} from {gear:part} has no effect, because no gear is there and the shaft has no `steps`.</source><translation>Die Nabenverbindung im Abstand {at:g mm} von {gear:part} hat keine Wirkung, weil dort kein Zahnrad sitzt und die Welle keine `steps` hat.</translation></message>
<message><source>The joint is loose</source><translation>Die Nabenverbindung ist lose</translation></message>
<message><source>The joint of {gear:part} is not known, so its seat is rated as if it had a keyway.</source><translation>Die Nabenverbindung von {gear:part} ist nicht bekannt. Der Sitz wird daher nachgerechnet, als hätte er eine Passfedernut.</translation></message>
<message><source>The joint {joint} moves with {gear:part}.</source><translation>Die Verbindung {joint} wird mit {gear:part} verschoben.</translation></message>
<message><source>The key is repeated, and only its last value counts.</source><translation>Der Schlüssel kommt mehrfach vor, und nur sein letzter Wert zählt.</translation></message>
<message><source>The key of {name}</source><translation>Passfeder von {name}</translation></message>
<message><source>The keys of {shaft:shaft} are rated for torque in one direction. Frequent reversals can work a key loose at a lower torque, and method C of DIN 6892 does not cover that.</source><translation>Die Passfedern von {shaft:shaft} werden für ein Drehmoment in einer Richtung nachgerechnet. Häufige Richtungswechsel können eine Passfeder schon bei kleinerem Drehmoment lockern. Das erfasst Verfahren C der DIN 6892 nicht.</translation></message>
<message><source>The kind {first:term} cannot run with the kind {second:term}. Choose another pair.</source><translation>Die Art {first:term} kann nicht mit der Art {second:term} kämmen. Wählen Sie ein anderes Radpaar.</translation></message>
<message><source>The lead angle of a worm follows from its `pitch_diameter`.</source><translation>Der Steigungswinkel einer Schnecke folgt aus `pitch_diameter`.</translation></message>
<message><source>The length in contact.</source><translation>Die tragende Länge.</translation></message>
<message><source>The life of {life} replaces these hours.</source><translation>Die Lebensdauer von {life} ersetzt diese Stunden.</translation></message>
<message><source>The limit is set by {part:part}: {limit}.</source><translation>Maßgebend ist {part:part}: {limit}.</translation></message>
<message><source>The limits are in the way. Any one of these changes is enough.</source><translation>Die Grenzen stehen im Weg. Jede dieser Änderungen genügt für sich allein.</translation></message>
<message><source>The linked file {file} is missing, or it does not contain the linked object. Its gears are left out until you restore it.</source><translation>Die verknüpfte Datei {file} fehlt oder enthält das verknüpfte Objekt nicht. Ihre Zahnräder werden ausgelassen, bis Sie die Datei wiederherstellen.</translation></message>
<message><source>The list also has smaller pairs. They come last, because only an older method rates them, or because no method checks their flanks.</source><translation>Die Liste enthält auch kleinere Radpaare. Sie stehen am Ende, weil nur ein älteres Verfahren sie nachrechnet oder kein Verfahren ihre Flanken prüft.</translation></message>
<message><source>The list has these in the family {family:term}: {names}.</source><translation>In der Gruppe {family:term} enthält die Liste: {names}.</translation></message>
<message><source>The load acts the same way in both halves of a swing, as a weight does. If not, set `reversing`.</source><translation>Die Last wirkt in beiden Hälften einer Schwenkbewegung in dieselbe Richtung, wie ein Gewicht. Setzen Sie andernfalls `reversing`.</translation></message>
<message><source>The load bends or twists {part:part} for good.</source><translation>Die Last verbiegt oder verdreht {part:part} bleibend.</translation></message>
<message><source>The load can shear the pin in {part:part}.</source><translation>Die Last kann den Querstift in {part:part} abscheren.</translation></message>
<message><source>The load case '{case}' is listed twice.</source><translation>Der Lastfall '{case}' ist doppelt aufgeführt.</translation></message>
<message><source>The load cases on the Duty page are rated.</source><translation>Nachgerechnet werden die Lastfälle auf der Seite Betrieb.</translation></message>
<message><source>The load dents the raceways of {part:part}.</source><translation>Die Last drückt die Laufbahnen von {part:part} ein.</translation></message>
<message><source>The load distribution factor ends at a face width of {widest:g mm}.</source><translation>Der Lastverteilungsfaktor endet bei einer Zahnbreite von {widest:g mm}.</translation></message>
<message><source>The load factors are worked out at {load:.3g N/mm}, because w_min is lowered. Under so light a load the errors of the teeth outweigh the load, and the rating is very cautious.</source><translation>Die Kraftfaktoren werden mit {load:.3g N/mm} berechnet, weil w_min herabgesetzt ist. Bei so geringer Last wiegen die Verzahnungsabweichungen schwerer als die Last, und die Nachrechnung ist sehr vorsichtig.</translation></message>
<message><source>The load factors of ISO 6336 cannot be worked out for these gears.</source><translation>Die Kraftfaktoren nach ISO 6336 lassen sich für diese Zahnräder nicht berechnen.</translation></message>
<message><source>The load is a duty cycle of {count} cases.</source><translation>Die Last ist ein Lastkollektiv aus {count} Lastfällen.</translation></message>
<message><source>The load is rated as it is given.</source><translation>Es wird mit der Last nachgerechnet, wie sie angegeben ist.</translation></message>
<message><source>The load is shared by {fitting} of the {count} planets, because no more have room.</source><translation>Die Last verteilt sich auf {fitting} der {count} Planetenräder, weil nicht mehr Platz haben.</translation></message>
<message><source>The load is the given forces at {speed:rpm}, without a torque.</source><translation>Die Last besteht aus den angegebenen Kräften bei {speed:rpm}, ohne Drehmoment.</translation></message>
<message><source>The load is {amount} at standstill.</source><translation>Die Last beträgt {amount} im Stillstand.</translation></message>
<message><source>The load is {amount} at the output, at standstill.</source><translation>Die Last beträgt {amount} am Abtrieb, im Stillstand.</translation></message>
<message><source>The load is {amount} at the output, with the driver at {speed:rpm}.</source><translation>Die Last beträgt {amount} am Abtrieb, bei {speed:rpm} am treibenden Rad.</translation></message>
<message><source>The load is {amount} at {speed:rpm}.</source><translation>Die Last beträgt {amount} bei {speed:rpm}.</translation></message>
<message><source>The load needs {torque:.3g N·m}, but at {speed:rpm} the motor gives only {most:.3g N·m}.</source><translation>Die Last erfordert {torque:.3g N·m}, aber bei {speed:rpm} liefert der Motor nur {most:.3g N·m}.</translation></message>
<message><source>The load ratings of type {designation} are those that {maker} lists. Other makers' ratings differ.</source><translation>Die Tragzahlen des Typs {designation} sind die, die {maker} angibt. Die Tragzahlen anderer Hersteller weichen ab.</translation></message>
<message><source>The load sharing factor of the planets. The default depends on their number.</source><translation>Der Lastaufteilungsfaktor der Planetenräder. Die Vorgabe hängt von ihrer Anzahl ab.</translation></message>
<message><source>The load tilts {part:part} too far.</source><translation>Die Last neigt {part:part} zu stark.</translation></message>
<message><source>The load twists {part:part} too far.</source><translation>Die Last verdreht {part:part} zu stark.</translation></message>
<message><source>The load, and what was checked</source><translation>Die Last und was geprüft wurde</translation></message>
<message><source>The load-sharing factor of planets</source><translation>Der Lastaufteilungsfaktor der Planetenräder</translation></message>
<message><source>The lubricant of {bearing:bearing} is too thin for ISO 281 at this speed. Its life may be even shorter.</source><translation>Der Schmierstoff von {bearing:bearing} ist bei dieser Drehzahl zu dünn für ISO 281. Die Lebensdauer kann noch kürzer sein.</translation></message>
<message><source>The maker's data sheet, from a secondary source</source><translation>Datenblatt des Herstellers, aus einer Sekundärquelle</translation></message>
<message><source>The material '{given}' is taken for {steel}.</source><translation>Der Werkstoff '{given}' wird als {steel} verstanden.</translation></message>
<message><source>The material '{name}' is taken for moulded or machined {listed:term}. If it is printed, name it '{printed}'.</source><translation>Der Werkstoff '{name}' wird als {listed:term} (spritzgegossen oder spanend bearbeitet) aufgefasst. Wenn er gedruckt ist, nennen Sie ihn '{printed}'.</translation></message>
<message><source>The material '{name}' is taken for {listed:term}: {about:term}.</source><translation>Der Werkstoff '{name}' wird als {listed:term} aufgefasst: {about:term}.</translation></message>
<message><source>The material is {material:term}</source><translation>Der Werkstoff ist {material:term}</translation></message>
<message><source>The material is {material}, because none was named for any gear.</source><translation>Der Werkstoff ist {material}, weil für kein Zahnrad einer genannt wurde.</translation></message>
<message><source>The material is {material}, because none was named for {gears:parts}.</source><translation>Der Werkstoff ist {material}, weil für {gears:parts} keiner genannt wurde.</translation></message>
<message><source>The material of {gear:part} ({material:term}) lacks the property {symbol}.</source><translation>Dem Werkstoff von {gear:part} ({material:term}) fehlt der Kennwert {symbol}.</translation></message>
<message><source>The material of {gear:part} has a {symbol} of its own, but AGMA defines this stress differently, so the value for {material:term} is used. To replace that value, give {symbol} under `agma2003`.</source><translation>Der Werkstoff von {gear:part} hat ein eigenes {symbol}, aber AGMA definiert diese Spannung anders. Daher gilt der Wert für: {material:term}. Um ihn zu ersetzen, geben Sie {symbol} unter `agma2003` an.</translation></message>
<message><source>The material of {gear:part} has no strength, so its safe stress S is taken as its strength. Give sigma_u for a better rating.</source><translation>Für den Werkstoff von {gear:part} ist keine Festigkeit angegeben. Daher gilt seine zulässige Spannung S als Festigkeit. Geben Sie sigma_u an, um die Nachrechnung zu verbessern.</translation></message>
<message><source>The material of {gear:part} has no {symbol}, so the cautious value {least:g} is taken.</source><translation>Dem Werkstoff von {gear:part} fehlt {symbol}. Daher wird der vorsichtige Wert {least:g} angesetzt.</translation></message>
<message><source>The material of {gear:part} is not known.</source><translation>Der Werkstoff von {gear:part} ist nicht bekannt.</translation></message>
<message><source>The material of {gear:part} lacks the property {symbol}.</source><translation>Dem Werkstoff von {gear:part} fehlt der Kennwert {symbol}.</translation></message>
<message><source>The material of {gear:part} needs a sigma_u of at least {least:g MPa} to count as {iron:term}, or its own agma2003.{symbol}.</source><translation>Der Werkstoff von {gear:part} braucht ein sigma_u von mindestens {least:g MPa}, um als {iron:term} zu gelten, oder ein eigenes agma2003.{symbol}.</translation></message>
<message><source>The material of {gears:parts} is taken to be {material:term}, because most gears from STL and 3MF files are printed. {advice}</source><translation>Als Werkstoff von {gears:parts} wird {material:term} angenommen, weil die meisten Zahnräder aus STL- und 3MF-Dateien gedruckt werden. {advice}</translation></message>
<message><source>The measurement is ambiguous, because these values also fit: {size}.</source><translation>Die Messung ist mehrdeutig, weil auch diese Werte passen: {size}.</translation></message>
<message><source>The mesh '{gears:names}' is listed twice.</source><translation>Der Eingriff '{gears:names}' ist doppelt aufgeführt.</translation></message>
<message><source>The mesh is loose, with {backlash:.3g mm} of backlash.</source><translation>Der Eingriff ist lose, mit {backlash:.3g mm} Flankenspiel.</translation></message>
<message><source>The mesh runs near its resonance (N = {N:.2f}). Change the speed.</source><translation>Der Eingriff läuft nahe seiner Resonanz (N = {N:.2f}). Ändern Sie die Drehzahl.</translation></message>
<message><source>The method assumes an even load across the face, which is true only of faces up to {widest:g} modules wide.</source><translation>Das Verfahren nimmt eine gleichmäßige Last über die Zahnbreite an. Das trifft nur auf Zahnbreiten bis {widest:g} Moduln zu.</translation></message>
<message><source>The method does not cover internal bevel gears.</source><translation>Das Verfahren gilt nicht für innenverzahnte Kegelräder.</translation></message>
<message><source>The method does not need it here.</source><translation>Das Verfahren braucht diesen Wert hier nicht.</translation></message>
<message><source>The method does not rate a {kind:term} gear with this {mate_kind:term} gear.</source><translation>Das Verfahren rechnet diese Paarung von Zahnrädern nicht nach ({kind:term} / {mate_kind:term}).</translation></message>
<message><source>The method has no check of the static strength.</source><translation>Das Verfahren hat keinen Nachweis der statischen Festigkeit.</translation></message>
<message><source>The method has no dynamic factor for A_v = {A_v:g}.</source><translation>Das Verfahren hat keinen Dynamikfaktor für A_v = {A_v:g}.</translation></message>
<message><source>The method is for a surface-hardened steel worm on a wheel of phosphor bronze.</source><translation>Das Verfahren gilt für eine randschichtgehärtete Stahlschnecke an einem Rad aus Phosphorbronze.</translation></message>
<message><source>The method is for a throated wheel, and not for a spur gear.</source><translation>Das Verfahren gilt für ein Globoidrad, nicht für ein geradverzahntes Stirnrad.</translation></message>
<message><source>The method is for a wheel of phosphor bronze, aluminium bronze, grey iron or nodular iron.</source><translation>Das Verfahren gilt für ein Rad aus Phosphorbronze, Aluminiumbronze, Grauguss oder Sphäroguss.</translation></message>
<message><source>The method is for a worm of surface-hardened steel.</source><translation>Das Verfahren gilt für eine Schnecke aus randschichtgehärtetem Stahl.</translation></message>
<message><source>The method is for contact ratios of at least 1.</source><translation>Das Verfahren gilt für Profilüberdeckungen von mindestens 1.</translation></message>
<message><source>The method is for gears in oil, above {least:g m/s}.</source><translation>Das Verfahren gilt für Zahnräder in Öl, über {least:g m/s}.</translation></message>
<message><source>The method is for involute teeth. The method 'outline' rates other teeth.</source><translation>Das Verfahren gilt für Evolventenzähne. Andere Zähne rechnet das Verfahren 'outline' nach.</translation></message>
<message><source>The method is for shafts that cross at a right angle.</source><translation>Das Verfahren gilt für Wellen, die sich rechtwinklig kreuzen.</translation></message>
<message><source>The method is for sliding speeds up to {top_speed:g m/s}.</source><translation>Das Verfahren gilt für Gleitgeschwindigkeiten bis {top_speed:g m/s}.</translation></message>
<message><source>The method is for transverse contact ratios up to {most:g}.</source><translation>Das Verfahren gilt für Profilüberdeckungen bis {most:g}.</translation></message>
<message><source>The method is meant for contact ratios from {least:g} to {most:g}.</source><translation>Das Verfahren gilt für Profilüberdeckungen von {least:g} bis {most:g}.</translation></message>
<message><source>The method is meant for faces up to a third of the cone distance, and up to {widest:g mm}.</source><translation>Das Verfahren gilt für Zahnbreiten bis zu einem Drittel der Teilkegellänge und bis {widest:g mm}.</translation></message>
<message><source>The method is meant for modules from {least:g} to {most:g} mm.</source><translation>Das Verfahren gilt für Moduln von {least:g} bis {most:g} mm.</translation></message>
<message><source>The method is meant for pitch diameters up to {most:g mm}.</source><translation>Das Verfahren gilt für Teilkreisdurchmesser bis {most:g mm}.</translation></message>
<message><source>The method is meant for speeds up to {top_surface_speed:g m/s} and {top_speed:g rpm}.</source><translation>Das Verfahren gilt bis {top_surface_speed:g m/s} und {top_speed:g rpm}.</translation></message>
<message><source>The method is not for gears that run dry.</source><translation>Das Verfahren gilt nicht für Zahnräder im Trockenlauf.</translation></message>
<message><source>The method is valid up to a ratio of {most:g} on 90° shafts, and the ratio of this pair is {ratio:.2f}.</source><translation>Das Verfahren gilt bei 90° Achsenwinkel bis zu einer Übersetzung von {most:g}, und dieses Radpaar hat die Übersetzung {ratio:.2f}.</translation></message>
<message><source>The method needs contact on both sides of the pitch point.</source><translation>Das Verfahren setzt Eingriff auf beiden Seiten des Wälzpunkts voraus.</translation></message>
<message><source>The method rates none of these pairs. Search other tooth counts, or choose another method.</source><translation>Das Verfahren rechnet keines dieser Radpaare nach. Suchen Sie mit anderen Zähnezahlen oder wählen Sie ein anderes Verfahren.</translation></message>
<message><source>The method's formulas have no solution for these teeth.</source><translation>Die Formeln des Verfahrens haben für diese Zähne keine Lösung.</translation></message>
<message><source>The methods disagree on {gears:parts}: they hold by {methods:terms}.</source><translation>Die Verfahren widersprechen sich bei {gears:parts}: Nach {methods:terms} halten die Zahnräder.</translation></message>
<message><source>The middle contact line lies outside the zone of action.</source><translation>Die mittlere Berührlinie liegt außerhalb des Eingriffsfelds.</translation></message>
<message><source>The model has no saved analysis. Give --speed, and a load such as --power or --torque. Or give --motor. With --speed alone, the answer is how much the drive can carry.</source><translation>Das Modell enthält keine gespeicherte Analyse. Geben Sie --speed und eine Last wie --power oder --torque an. Oder geben Sie --motor an. Mit --speed allein erfahren Sie, wie viel das Getriebe übertragen kann.</translation></message>
<message><source>The model with its forces</source><translation>Das Modell mit seinen Kräften</translation></message>
<message><source>The model would differ from the chosen pair.</source><translation>Das Modell würde vom gewählten Radpaar abweichen.</translation></message>
<message><source>The module</source><translation>Der Modul</translation></message>
<message><source>The module of {gears} changes from {old:.4g} to {new:.4g}.</source><translation>Der Modul ändert sich von {old:.4g} auf {new:.4g} ({gears}).</translation></message>
<message><source>The modules differ</source><translation>Die Moduln sind verschieden</translation></message>
<message><source>The most loaded of {count} planets carries {factor:g} times an equal share, as in IACS UR M56.</source><translation>Das höchstbelastete von {count} Planetenrädern trägt das {factor:g}-Fache eines gleichen Anteils, wie in IACS UR M56.</translation></message>
<message><source>The motor always pulls as hard as it can, with {torque:.3g N·m} at {speed:rpm}.</source><translation>Der Motor zieht immer mit voller Kraft, mit {torque:.3g N·m} bei {speed:rpm}.</translation></message>
<message><source>The motor cannot reach {speed:rpm}: without a load it runs at {top:rpm}.</source><translation>Der Motor kann {speed:rpm} nicht erreichen: Ohne Last läuft er mit {top:rpm}.</translation></message>
<message><source>The motor gives the amount, the speed and the peak torque that you leave empty.</source><translation>Der Motor liefert Last, Drehzahl und Spitzendrehmoment, soweit Sie diese leer lassen.</translation></message>
<message><source>The motor pushes with its peak torque at standstill.</source><translation>Der Motor drückt im Stillstand mit seinem Spitzendrehmoment.</translation></message>
<message><source>The motor runs at {speed:rpm}.</source><translation>Der Motor läuft mit {speed:rpm}.</translation></message>
<message><source>The motor runs steadily with {torque:.3g N·m} at {speed:rpm}.</source><translation>Der Motor läuft gleichmäßig mit {torque:.3g N·m} bei {speed:rpm}.</translation></message>
<message><source>The motor would stall: the load needs {torque:.3g N·m}, and it gives {most:.3g N·m}.</source><translation>Der Motor würde blockieren: Die Last erfordert {torque:.3g N·m}, und er liefert {most:.3g N·m}.</translation></message>
<message><source>The mounting is '{mounting:term}', as the bearings show, and not '{given:term}'.</source><translation>Die Lagerung ist '{mounting:term}', wie die Lager zeigen, und nicht '{given:term}'.</translation></message>
<message><source>The name of a job file ends in .yaml, but {file} does not.</source><translation>Der Name einer Auftragsdatei endet auf .yaml, {file} aber nicht.</translation></message>
<message><source>The nearest in the table: {nearest:list}.</source><translation>Am ähnlichsten in der Tabelle: {nearest:list}.</translation></message>
<message><source>The nearest value is used, which is on the safe side.</source><translation>Es wird der nächstliegende Wert verwendet. Er liegt auf der sicheren Seite.</translation></message>
<message><source>The normal pressure angles differ, {first:.1f °} and {second:.1f °}. Make them equal.</source><translation>Die Normaleingriffswinkel sind verschieden: {first:.1f °} und {second:.1f °}. Gleichen Sie sie an.</translation></message>
<message><source>The number of flats, set screws or spline teeth.</source><translation>Die Anzahl der Abflachungen, Gewindestifte oder Zähne der Profilwelle.</translation></message>
<message><source>The number of planets is a whole number from 1, and not {value}.</source><translation>Die Zahl der Planetenräder ist eine ganze Zahl ab 1 und nicht {value}.</translation></message>
<message><source>The number of teeth</source><translation>Die Zähnezahl</translation></message>
<message><source>The number of teeth of {gears} changes from {old:g} to {new:g}.</source><translation>Die Zähnezahl ändert sich von {old:g} auf {new:g} ({gears}).</translation></message>
<message><source>The oil has to be thinner at 100 °C than at 40 °C, and above 0.3 mm²/s.</source><translation>Das Öl muss bei 100 °C dünner sein als bei 40 °C, und seine Viskosität muss über 0,3 mm²/s liegen.</translation></message>
<message><source>The oil is a gear oil with additives, and has the scuffing stage {stage:g}.</source><translation>Das Öl ist ein Getriebeöl mit Additiven und hat die Schadenskraftstufe {stage:g}.</translation></message>
<message><source>The oil is at {temperature:.0f °C}, but it should stay below {limit:.0f °C}.</source><translation>Das Öl hat {temperature:.0f °C}, sollte aber unter {limit:.0f °C} bleiben.</translation></message>
<message><source>The oil is checked in continuous running at {ambient:g °C} ambient, against {limit:g °C}.</source><translation>Das Öl wird für Dauerbetrieb bei {ambient:g °C} Umgebungstemperatur gegen {limit:g °C} geprüft.</translation></message>
<message><source>The oil must be thinner at 100 °C (nu_100) than at 40 °C (nu_40).</source><translation>Das Öl muss bei 100 °C (nu_100) dünner sein als bei 40 °C (nu_40).</translation></message>
<message><source>The oil's data sheet gives it for the test FZG A/8.3/90.</source><translation>Das Datenblatt des Öls nennt sie für den Test FZG A/8,3/90.</translation></message>
<message><source>The oil's temperature is an estimate, because its fit is for centre distances from {least:g mm}.</source><translation>Die Öltemperatur ist ein Schätzwert, weil ihre Näherungsgleichung für Achsabstände ab {least:g mm} gilt.</translation></message>
<message><source>The outline crosses itself.</source><translation>Die Kontur schneidet sich selbst.</translation></message>
<message><source>The outline has no material under the roots of the teeth.</source><translation>Die Kontur hat unter den Zahnfüßen keinen Werkstoff.</translation></message>
<message><source>The outline has no whole tooth.</source><translation>Die Kontur hat keinen ganzen Zahn.</translation></message>
<message><source>The outline has too many details to be solved.</source><translation>Die Kontur hat zu viele Einzelheiten für die Berechnung.</translation></message>
<message><source>The outline is not closed.</source><translation>Die Kontur ist nicht geschlossen.</translation></message>
<message><source>The outline is open.</source><translation>Der Umriss ist offen.</translation></message>
<message><source>The outline of {gear:part} is damaged, and has no whole tooth.</source><translation>Der Umriss von {gear:part} ist beschädigt und hat keinen ganzen Zahn.</translation></message>
<message><source>The output then delivers {output:N·m}.</source><translation>Der Abtrieb gibt dann {output:N·m} ab.</translation></message>
<message><source>The outside diameter of {bearing:bearing} must be larger than its bore.</source><translation>Der Außendurchmesser von {bearing:bearing} muss größer sein als die Bohrung.</translation></message>
<message><source>The part that has this power, torque or force.</source><translation>Das Teil, an dem diese Leistung, dieses Drehmoment oder diese Kraft wirkt.</translation></message>
<message><source>The part that has this speed.</source><translation>Das Teil, das diese Drehzahl hat.</translation></message>
<message><source>The parts are not in mesh, and can be paired in several ways: {pairs:items}.</source><translation>Die Teile sind nicht im Eingriff und lassen sich auf mehrere Arten paaren: {pairs:items}.</translation></message>
<message><source>The parts were not in mesh, so GearLoad placed them: {pairs:items}. It assumes the right centre distance and the whole face width. Check both in your machine.</source><translation>Die Teile waren nicht im Eingriff, daher hat GearLoad sie platziert: {pairs:items}. Angenommen sind der richtige Achsabstand und die volle Zahnbreite. Prüfen Sie beides an Ihrer Maschine.</translation></message>
<message><source>The peak is the motor's holding torque, {peak:.3g N·m}.</source><translation>Die Lastspitze ist das Haltemoment des Motors, {peak:.3g N·m}.</translation></message>
<message><source>The peak is the motor's stall torque, {peak:.3g N·m}, with no current limit.</source><translation>Die Lastspitze ist das Blockierdrehmoment des Motors, {peak:.3g N·m}, ohne Strombegrenzung.</translation></message>
<message><source>The peak is the {peak:.3g N·m} that the motor gives with a limit of {limit:g} A.</source><translation>Die Lastspitze entspricht den {peak:.3g N·m}, die der Motor bei einer Begrenzung auf {limit:g} A abgibt.</translation></message>
<message><source>The peak must fall to {peak}.</source><translation>Die Lastspitze muss auf {peak} sinken.</translation></message>
<message><source>The peak must fall to {peak}: limit the current, or take a weaker motor.</source><translation>Die Lastspitze muss auf {peak} sinken: Begrenzen Sie den Strom oder nehmen Sie einen schwächeren Motor.</translation></message>
<message><source>The peak must then fall to {peak}: limit the current, or take a weaker motor.</source><translation>Die Lastspitze muss dann auf {peak} sinken: Begrenzen Sie den Strom oder nehmen Sie einen schwächeren Motor.</translation></message>
<message><source>The peak torque must fall in proportion.</source><translation>Das Spitzendrehmoment muss im selben Verhältnis sinken.</translation></message>
<message><source>The pin of {joint:part} has no `material`, so it is taken to be solid, and of soft steel with a tensile strength of {R_m:g MPa}.</source><translation>Für den Querstift von {joint:part} fehlt `material`. Daher wird ein Vollstift aus weichem Stahl mit einer Zugfestigkeit von {R_m:g MPa} angenommen.</translation></message>
<message><source>The pin of {joint:part} is taken to be {size:.3g mm} thick.</source><translation>Für den Querstift von {joint:part} wird ein Durchmesser von {size:.3g mm} angenommen.</translation></message>
<message><source>The pinion has too few teeth, so AGMA 908's point of contact lies inside its base circle.</source><translation>Das Ritzel hat zu wenige Zähne, daher liegt der Berührpunkt nach AGMA 908 innerhalb seines Grundkreises.</translation></message>
<message><source>The pinion is right-hand.</source><translation>Das Ritzel ist rechtssteigend.</translation></message>
<message><source>The pinion is {past_end:.4g mm} past the rack's end. Move it along the rack.</source><translation>Das Ritzel steht {past_end:.4g mm} hinter dem Ende der Zahnstange. Verschieben Sie es entlang der Zahnstange.</translation></message>
<message><source>The pitch angle</source><translation>Der Teilkegelwinkel</translation></message>
<message><source>The pitch angle of {gears} changes from {old:.4g °} to {new:.4g °}.</source><translation>Der Teilkegelwinkel ändert sich von {old:.4g °} auf {new:.4g °} ({gears}).</translation></message>
<message><source>The pitch diameter of the sprocket or the pulley.</source><translation>Der Wirkdurchmesser des Kettenrads oder der Riemenscheibe.</translation></message>
<message><source>The pitch-line speed is {speed:.0f ft/min}, but the formula is valid only up to {top_speed:g ft/min}.</source><translation>Die Umfangsgeschwindigkeit beträgt {speed:.0f ft/min}, aber die Formel gilt nur bis {top_speed:g ft/min}.</translation></message>
<message><source>The place where the torque enters or leaves. The default is the free end with a keyway or a flat.</source><translation>Die Stelle, an der das Drehmoment ein- oder ausgeleitet wird. Vorgabe ist das freie Ende mit Passfedernut oder Abflachung.</translation></message>
<message><source>The places on {shaft:shaft} are measured from its first gear, {gear:part}, along the axis of that gear. `from` names another gear.</source><translation>Die Positionen auf {shaft:shaft} werden ab dem ersten Zahnrad ({gear:part}) entlang dessen Achse gemessen. Mit `from` nennen Sie ein anderes Zahnrad.</translation></message>
<message><source>The planets cannot be spaced equally, because {positions} / {count} is not a whole number.</source><translation>Die Planetenräder lassen sich nicht gleichmäßig verteilen, weil {positions} / {count} keine ganze Zahl ist.</translation></message>
<message><source>The planets collide</source><translation>Die Planetenräder kollidieren</translation></message>
<message><source>The planets collide: the tips of {gears:parts} overlap by {radial:.2g mm}.</source><translation>Die Planetenräder kollidieren: Die Zahnköpfe von {gears:parts} überschneiden sich um {radial:.2g mm}.</translation></message>
<message><source>The planets do not fit between {gears:parts} at these angles: their teeth miss the gaps by {misfit:.2g mm}. They fit at every 360° / {positions}.</source><translation>Die Planetenräder passen bei diesen Winkeln nicht zwischen {gears:parts}: Ihre Zähne verfehlen die Lücken um {misfit:.2g mm}. Sie passen alle 360° / {positions}.</translation></message>
<message><source>The planets of {carrier:part} mesh with no gear on its axis.</source><translation>Die Planetenräder von {carrier:part} kämmen mit keinem Zahnrad auf der Trägerachse.</translation></message>
<message><source>The plastic gears run dry.</source><translation>Die Kunststoffzahnräder laufen trocken.</translation></message>
<message><source>The position of {label} follows an expression or an attachment.</source><translation>Die Position von {label} folgt einem Ausdruck oder einer Befestigung.</translation></message>
<message><source>The power leaves at {ends:parts}, in equal shares.</source><translation>Die Leistung wird zu gleichen Teilen an {ends:parts} abgenommen.</translation></message>
<message><source>The power leaves at {ends:parts}.</source><translation>Die Leistung wird an {ends:parts} abgenommen.</translation></message>
<message><source>The pressure angle</source><translation>Der Eingriffswinkel</translation></message>
<message><source>The pressure angle is {angle:g °}.</source><translation>Der Eingriffswinkel beträgt {angle:g °}.</translation></message>
<message><source>The pressure angle of {gears} changes from {old:.4g °} to {new:.4g °}.</source><translation>Der Eingriffswinkel ändert sich von {old:.4g °} auf {new:.4g °} ({gears}).</translation></message>
<message><source>The pressure angles differ</source><translation>Die Eingriffswinkel sind verschieden</translation></message>
<message><source>The pressure on {part:part} is too high.</source><translation>Die Pressung an {part:part} ist zu hoch.</translation></message>
<message><source>The printed teeth are solid, or have 4 or more walls.</source><translation>Die gedruckten Zähne sind massiv oder haben mindestens 4 Wandlinien.</translation></message>
<message><source>The profile shift</source><translation>Die Profilverschiebung</translation></message>
<message><source>The profile shift of {gears} changes from {old:.3g} to {new:.3g}.</source><translation>Die Profilverschiebung ändert sich von {old:.3g} auf {new:.3g} ({gears}).</translation></message>
<message><source>The property follows the expression {expression}, which has to make this change: {change}</source><translation>Die Eigenschaft folgt dem Ausdruck {expression}, der diese Änderung bewirken muss: {change}</translation></message>
<message><source>The pulley joint of {name}</source><translation>Riemenscheibenverbindung von {name}</translation></message>
<message><source>The pulley key of {name}</source><translation>Riemenscheiben-Passfeder von {name}</translation></message>
<message><source>The raceways of {part:part} wear out.</source><translation>Die Laufbahnen von {part:part} verschleißen.</translation></message>
<message><source>The raceways of {parts:parts} are rated for {life:life}, and may then wear out.</source><translation>Die Laufbahnen von {parts:parts} haben eine rechnerische Lebensdauer von {life:life} und können dann verschleißen.</translation></message>
<message><source>The rack moves {travel} for each revolution, and delivers {force}.</source><translation>Die Zahnstange bewegt sich je Umdrehung um {travel} und liefert {force}.</translation></message>
<message><source>The rack then delivers {force:N}.</source><translation>Die Zahnstange gibt dann {force:N} ab.</translation></message>
<message><source>The radial hole in the hub of {gear:part} is taken to hold a set screw {size}.</source><translation>In der radialen Bohrung der Nabe von {gear:part} wird ein Gewindestift {size} angenommen.</translation></message>
<message><source>The radii of the joint {joint} follow an expression, and do not give the new ratio. They have to be {first:.6g mm} and {second:.6g mm}.</source><translation>Die Radien der Verbindung {joint} folgen einem Ausdruck und ergeben nicht die neue Übersetzung. Sie müssen {first:.6g mm} und {second:.6g mm} betragen.</translation></message>
<message><source>The rated shaft has been deleted, or no longer has the shape of a shaft. Restore it.</source><translation>Die nachgerechnete Welle wurde gelöscht oder hat nicht mehr die Form einer Welle. Stellen Sie sie wieder her.</translation></message>
<message><source>The rating is for a throated wheel, but the model shows a plain helical gear. If the wheel is made as modelled, it wears out much sooner.</source><translation>Die Nachrechnung gilt für ein Globoid-Schneckenrad, aber das Modell zeigt ein einfaches schrägverzahntes Stirnrad. Wird das Rad wie modelliert gefertigt, verschleißt es viel früher.</translation></message>
<message><source>The ratio follows from the `teeth` of the `pinion` and of the `wheel`.</source><translation>Die Übersetzung folgt aus `teeth` von `pinion` und `wheel`.</translation></message>
<message><source>The ratio is {ratio}, and the output delivers {torque}.</source><translation>Die Übersetzung beträgt {ratio}, und der Abtrieb liefert {torque}.</translation></message>
<message><source>The reliability R must be a fraction from {least:g} to {most:g}.</source><translation>Die Zuverlässigkeit R muss ein Dezimalbruch von {least:g} bis {most:g} sein.</translation></message>
<message><source>The report was saved as {path}</source><translation>Der Bericht wurde gespeichert unter {path}</translation></message>
<message><source>The rim of {gear:part} governs its strength. Almost no material is left under the teeth, which makes the stress more than {factor} times that of a solid gear.</source><translation>Der Zahnkranz von {gear:part} bestimmt die Festigkeit. Unter den Zähnen bleibt fast kein Werkstoff. Dadurch ist die Spannung mehr als {factor}-mal so hoch wie bei einem Vollrad.</translation></message>
<message><source>The rim of {gear:part} governs its strength. It is only {wall:.3g mm} thick under the teeth, which makes the stress {factor:.2f} times that of a solid gear.</source><translation>Der Zahnkranz von {gear:part} bestimmt die Festigkeit. Er ist unter den Zähnen nur {wall:.3g mm} dick. Dadurch ist die Spannung {factor:.2f}-mal so hoch wie bei einem Vollrad.</translation></message>
<message><source>The root of {gear:part} is cut away.</source><translation>Der Zahnfuß von {gear:part} ist weggeschnitten.</translation></message>
<message><source>The root of {gear:part} is sharper than the roots on which the stress correction factor was measured.</source><translation>Der Zahnfuß von {gear:part} ist schärfer als die Zahnfüße, an denen der Spannungskorrekturfaktor gemessen wurde.</translation></message>
<message><source>The root of {gear:part} is too sharp for the formula of Y_Sa.</source><translation>Der Zahnfuß von {gear:part} ist für die Formel von Y_Sa zu scharf gekerbt.</translation></message>
<message><source>The roots of the wheel reach into the pitch cylinder of the worm.</source><translation>Die Zahnfüße des Rads reichen in den Mittenzylinder der Schnecke.</translation></message>
<message><source>The roots of {gear:part} get the fillet that was rated.</source><translation>Die Zahnfüße von {gear:part} erhalten die nachgerechnete Ausrundung.</translation></message>
<message><source>The rubbing speed is below the table's {speed:g} ft/min.</source><translation>Die Gleitgeschwindigkeit liegt unter den {speed:g} ft/min der Tabelle.</translation></message>
<message><source>The safe stress of the printed gear {gear:part} is based on a few published tests. They ran for at most a million cycles, and most used test bars. The printer, the layers and the infill can halve the strength. Keep the gear below {limit:g °C}, and test it.</source><translation>{gear:Part} ist gedruckt, und die zulässige Spannung beruht auf wenigen veröffentlichten Versuchen. Diese liefen über höchstens eine Million Lastspiele, meist mit Probestäben. Drucker, Schichten und Füllung können die Festigkeit halbieren. Halten Sie das Zahnrad unter {limit:g °C}, und erproben Sie es.</translation></message>
<message><source>The safety against scuffing has no meaning for flanks below 0 °C.</source><translation>Bei Flanken unter 0 °C hat die Sicherheit gegen Fressen keine Aussagekraft.</translation></message>
<message><source>The safety against scuffing is below {low:g}, so some risk remains. Run the gears in with care, and check the temperature and the scuffing stage of the `oil`.</source><translation>Die Sicherheit gegen Fressen liegt unter {low:g}, daher bleibt ein Restrisiko. Lassen Sie die Zahnräder sorgfältig einlaufen, und prüfen Sie Temperatur und Schadenskraftstufe des Öls (`oil`).</translation></message>
<message><source>The safety factor of {part:part} against {limit} is only {safety:safety}, and {required:g} is required.</source><translation>Die Sicherheit von {part:part} gegen {limit} beträgt nur {safety:safety}, gefordert ist {required:g}.</translation></message>
<message><source>The safety factor of {part:part} against {limit} is {safety:safety} ({required:g} required), by {source}.</source><translation>Die Sicherheit von {part:part} gegen {limit} beträgt {safety:safety} (gefordert: {required:g}; Grundlage: {source}).</translation></message>
<message><source>The safety factors are for the whole duty cycle, by Miner's rule.</source><translation>Die Sicherheiten gelten für das ganze Lastkollektiv, nach der Miner-Regel.</translation></message>
<message><source>The same applies to {others:parts}.</source><translation>Dasselbe gilt für {others:parts}.</translation></message>
<message><source>The saved duty cycle has no effect, because the flags give a load that none of its cases follows. That load is rated instead.</source><translation>Das gespeicherte Lastkollektiv hat keine Wirkung, weil die Optionen eine Last angeben, der keiner seiner Lastfälle folgt. Stattdessen wird mit dieser Last nachgerechnet.</translation></message>
<message><source>The search for cures and for important assumptions was cancelled.</source><translation>Die Suche nach Abhilfen und wichtigen Annahmen wurde abgebrochen.</translation></message>
<message><source>The search for cures has failed: {cause}</source><translation>Die Suche nach Abhilfen ist fehlgeschlagen: {cause}</translation></message>
<message><source>The seat of {bearing:bearing} is no longer on the axis of {gear:part}. Select the seat again.</source><translation>Der Sitz von {bearing:bearing} liegt nicht mehr auf der Achse von {gear:part}. Wählen Sie den Sitz erneut aus.</translation></message>
<message><source>The selection has no axis. Select a round or flat face, or a circular or straight edge.</source><translation>Die Auswahl hat keine Achse. Wählen Sie eine runde oder ebene Fläche oder eine kreisförmige oder gerade Kante aus.</translation></message>
<message><source>The set has {count} of {planet:part}, as you gave.</source><translation>Der Satz hat {count} Stück von {planet:part}, wie von Ihnen angegeben.</translation></message>
<message><source>The shaft as a beam</source><translation>Die Welle als Balken</translation></message>
<message><source>The shaft has no `bearings`, `loads` or `steps` to measure from there.</source><translation>Die Welle hat keine `bearings`, `loads` oder `steps`, die von dort zu messen wären.</translation></message>
<message><source>The shaft has no `steps`, so it is not rated.</source><translation>Die Welle hat keine `steps` und wird daher nicht nachgerechnet.</translation></message>
<message><source>The shaft in {joint:part} is not known, and is taken to be solid and of {material:term}.</source><translation>Die Welle in {joint:part} ist nicht bekannt. Angenommen wird eine Vollwelle (Werkstoff: {material:term}).</translation></message>
<message><source>The shaft is too thick</source><translation>Die Welle ist zu dick</translation></message>
<message><source>The shaft is {length:mm} long.</source><translation>Die Welle ist {length:mm} lang.</translation></message>
<message><source>The shaft of {name}</source><translation>Welle von {name}</translation></message>
<message><source>The shaft runs from {start:g mm} to {end:g mm}.</source><translation>Die Welle reicht von {start:g mm} bis {end:g mm}.</translation></message>
<message><source>The shaft tilts {gear:part} by more than {slope:g rad}. Crowned teeth would help.</source><translation>Die Welle kippt {gear:part} um mehr als {slope:g rad}. Ballige Zähne würden helfen.</translation></message>
<message><source>The shaft twists by {angle}°.</source><translation>Die Welle verdreht sich um {angle}°.</translation></message>
<message><source>The shaft {name}</source><translation>Welle {name}</translation></message>
<message><source>The shafts would have to move apart, and other parts of the model hold them.</source><translation>Die Wellen müssten auseinanderrücken, werden aber von anderen Teilen des Modells gehalten.</translation></message>
<message><source>The shape of {gear:part} does not follow its properties. It may come from another version of its addon. Make the gear again with the version that is installed.</source><translation>Die Form von {gear:part} folgt nicht den Eigenschaften. Das Zahnrad stammt vielleicht aus einer anderen Version seines Addons. Erzeugen Sie es mit der installierten Version neu.</translation></message>
<message><source>The shape of {gear:part} does not match its properties.</source><translation>Die Form von {gear:part} passt nicht zu den Eigenschaften.</translation></message>
<message><source>The shape of {labels:list} could not be examined.</source><translation>Die Form von {labels:list} ließ sich nicht untersuchen.</translation></message>
<message><source>The shape of {label} would not follow its properties. Install FCGear first.</source><translation>Die Form von {label} würde den Eigenschaften nicht folgen. Installieren Sie zuerst FCGear.</translation></message>
<message><source>The sharp corners in the roots of {gear:part} are made with a radius of {radius:.2g mm} (rho_min).</source><translation>Die scharfen Ecken in den Zahnfüßen von {gear:part} werden mit einem Radius von {radius:.2g mm} gefertigt (rho_min).</translation></message>
<message><source>The shoulder at {position:.4g mm} is sharper than the standard covers, so its safety is an estimate.</source><translation>Der Absatz bei {position:.4g mm} ist schärfer, als die Norm erfasst. Seine Sicherheit ist daher ein Schätzwert.</translation></message>
<message><source>The size {size} of a shaft has to be above 0.</source><translation>Das Maß {size} einer Welle muss größer als 0 sein.</translation></message>
<message><source>The slanting thread jams in them by {overlap:.3g mm}.</source><translation>Der schräge Schneckengang klemmt in ihnen um {overlap:.3g mm}.</translation></message>
<message><source>The sliding speed in {part:part} is too high.</source><translation>Die Gleitgeschwindigkeit in {part:part} ist zu hoch.</translation></message>
<message><source>The smallest pair that holds, out of {count:,d} pairs, has {pair}. Its safety factor is {safety:safety} in {mode:term} ({required:g} required), by {method}.</source><translation>Das kleinste von {count:,d} Radpaaren, das hält: {pair}. Seine Sicherheit nach {method} beträgt {safety:safety} ({mode:term}, {required:g} gefordert).</translation></message>
<message><source>The solid of {gear:part} differs from its properties. It has {corrections:list}. GearLoad uses the values of the solid.</source><translation>Der Volumenkörper von {gear:part} weicht von den Eigenschaften ab. Er hat {corrections:list}. GearLoad verwendet die Werte des Volumenkörpers.</translation></message>
<message><source>The speed is only a guess, and the answer depends on it. Give the real speed.</source><translation>Die Drehzahl ist nur geschätzt, und das Ergebnis hängt von ihr ab. Geben Sie die wirkliche Drehzahl an.</translation></message>
<message><source>The speed of {part:part} is too near its critical speed.</source><translation>Die Drehzahl von {part:part} liegt zu nah an der kritischen Drehzahl.</translation></message>
<message><source>The spiral teeth are rated as a cutter makes them, with a working depth of {depth:.2f} mean normal modules. Give h_am and h_fm if they are deeper.</source><translation>Die Spiralverzahnung wird so nachgerechnet, wie ein Messerkopf sie erzeugt, mit einer gemeinsamen Zahnhöhe von {depth:.2f} mittleren Normalmoduln. Geben Sie h_am und h_fm an, wenn die Zähne höher sind.</translation></message>
<message><source>The spokes of {gear:part} are not checked near the hub. Thin ones can break first.</source><translation>Die Speichen von {gear:part} werden nahe der Nabe nicht geprüft. Dünne Speichen können zuerst brechen.</translation></message>
<message><source>The spokes of {gear:part} govern its strength. Where they meet the rim, the stress is {factor:.2f} times that in the roots of a solid gear.</source><translation>Die Speichen von {gear:part} bestimmen die Festigkeit. Am Übergang zum Zahnkranz ist die Spannung {factor:.2f}-mal so hoch wie im Zahnfuß eines Vollrads.</translation></message>
<message><source>The sprocket joint of {name}</source><translation>Kettenradverbindung von {name}</translation></message>
<message><source>The sprocket key of {name}</source><translation>Kettenrad-Passfeder von {name}</translation></message>
<message><source>The standard is for a surface-hardened steel worm on phosphor bronze. Check K_s and σ_AB (sigma_AB).</source><translation>Die Norm gilt für eine randschichtgehärtete Stahlschnecke auf Phosphorbronze. Prüfen Sie K_s und σ_AB (sigma_AB).</translation></message>
<message><source>The standard is for gears that run in oil. Without oil, the friction is higher and the wheel wears sooner.</source><translation>Die Norm gilt für Zahnräder, die in Öl laufen. Ohne Öl ist die Reibung höher, und das Rad verschleißt früher.</translation></message>
<message><source>The standard is for worm speeds up to {top_speed:g rpm}.</source><translation>Die Norm gilt für Schneckendrehzahlen bis {top_speed:g rpm}.</translation></message>
<message><source>The standard is meant for gears that run in oil.</source><translation>Die Norm gilt für Zahnräder, die in Öl laufen.</translation></message>
<message><source>The standard is meant for helix angles up to 30°.</source><translation>Die Norm gilt für Schrägungswinkel bis 30°.</translation></message>
<message><source>The standard is meant for helix angles up to 50°.</source><translation>Die Norm gilt für Schrägungswinkel bis 50°.</translation></message>
<message><source>The standard is meant for lubricated gears.</source><translation>Die Norm gilt für geschmierte Zahnräder.</translation></message>
<message><source>The standard is meant for pressure angles from 15° to 25°.</source><translation>Die Norm gilt für Eingriffswinkel von 15° bis 25°.</translation></message>
<message><source>The standard is meant for pressure angles up to 30°.</source><translation>Die Norm gilt für Eingriffswinkel bis 30°.</translation></message>
<message><source>The standard is meant for profile shifts that add up to 0.</source><translation>Die Norm gilt für Profilverschiebungen mit der Summe 0.</translation></message>
<message><source>The standard is meant for spiral angles up to 45°.</source><translation>Die Norm gilt für Spiralwinkel bis 45°.</translation></message>
<message><source>The standard is meant for spur gears with a contact ratio of at least 1.</source><translation>Die Norm gilt für geradverzahnte Stirnräder mit einer Profilüberdeckung von mindestens 1.</translation></message>
<message><source>The standard is meant for transverse contact ratios below 2.</source><translation>Die Norm gilt für Profilüberdeckungen unter 2.</translation></message>
<message><source>The standard is meant for transverse contact ratios from 1 to 2.5.</source><translation>Die Norm gilt für Profilüberdeckungen von 1 bis 2,5.</translation></message>
<message><source>The standard is meant for transverse contact ratios up to 2.</source><translation>Die Norm gilt für Profilüberdeckungen bis 2.</translation></message>
<message><source>The static check covers the roots, but not the flanks.</source><translation>Der statische Nachweis erfasst die Zahnfüße, aber nicht die Flanken.</translation></message>
<message><source>The static check is for a load that lasts minutes. Plastic teeth creep under a load that stays for days.</source><translation>Der statische Nachweis gilt für eine Last, die Minuten dauert. Kunststoffzähne kriechen, wenn eine Last tagelang wirkt.</translation></message>
<message><source>The static safety of {bearing:bearing} is not known. Give its `C0` or its designation.</source><translation>Die statische Tragsicherheit von {bearing:bearing} ist nicht bekannt. Geben Sie `C0` oder das Kurzzeichen an.</translation></message>
<message><source>The static strength of plastic gears is taken at {ambient:g °C}.</source><translation>Die statische Festigkeit von Kunststoffzahnrädern wird bei {ambient:g °C} angesetzt.</translation></message>
<message><source>The steels have the grades 1, 2 and 3. Give the accuracy as A_v or Q_v.</source><translation>Die Stähle haben die Güteklassen 1, 2 und 3. Geben Sie die Verzahnungsqualität als A_v oder Q_v an.</translation></message>
<message><source>The step from {start:g mm} to {end:g mm} has a diameter of {diameter:g mm} and a bore of {bore:g mm}, which leaves no wall.</source><translation>Der Abschnitt von {start:g mm} bis {end:g mm} hat einen Durchmesser von {diameter:g mm} und eine Bohrung von {bore:g mm}. So bleibt keine Wand.</translation></message>
<message><source>The step from {start:g mm} to {end:g mm} must end after it starts.</source><translation>Beim Abschnitt von {start:g mm} bis {end:g mm} muss das Ende hinter dem Anfang liegen.</translation></message>
<message><source>The stepped planets fit at these angles only if the two gears of each planet are timed for its position. If the planets are identical, their teeth miss the gaps by {misfit:.2g mm}.</source><translation>Die Stufenplaneten passen bei diesen Winkeln nur, wenn die beiden Zahnräder jedes Planeten für seine Position zueinander ausgerichtet sind. Bei gleichen Planeten verfehlen die Zähne die Lücken um {misfit:.2g mm}.</translation></message>
<message><source>The strength curves end at 1e8 cycles, and are extended to {cycles:.2g} cycles.</source><translation>Die Festigkeitskurven enden bei 1e8 Lastspielen und werden bis {cycles:.2g} Lastspiele verlängert.</translation></message>
<message><source>The strength of printed gears rests on breaking tests from one rig, and on test bars that ran for at most two million cycles. It covers the teeth, and not the body or the hub.</source><translation>Die Festigkeit gedruckter Zahnräder beruht auf Bruchversuchen von einem einzigen Prüfstand und auf Probestäben, die höchstens zwei Millionen Lastspiele liefen. Sie gilt für die Zähne, nicht für Radkörper oder Nabe.</translation></message>
<message><source>The strength of solid bars along their layers, rounded to allow for weaker brands</source><translation>Die Festigkeit massiver Stäbe längs ihrer Schichten, mit Rücksicht auf schwächere Marken gerundet</translation></message>
<message><source>The stress cycle curves end at 1e10 cycles, and their last values are used.</source><translation>Die Lebensdauerlinien enden bei 1e10 Lastspielen. Es gelten ihre letzten Werte.</translation></message>
<message><source>The stress in a tooth of {gear:part}</source><translation>Die Spannung in einem Zahn von {gear:part}</translation></message>
<message><source>The stress in the body of {gear:part} could not be solved.</source><translation>Die Spannung im Radkörper von {gear:part} ließ sich nicht berechnen.</translation></message>
<message><source>The stress in the tooth cannot be drawn.</source><translation>Die Spannung im Zahn kann nicht dargestellt werden.</translation></message>
<message><source>The stress numbers of through-hardened steel are trusted from {softest:g} to {hardest:g} HB, but {gear:part} has {hardness:g} HB.</source><translation>Die Festigkeitskennwerte von vergütetem Stahl sind von {softest:g} bis {hardest:g} HB verlässlich, aber {gear:part} hat {hardness:g} HB.</translation></message>
<message><source>The stress of an outline needs a load, and a least radius above zero.</source><translation>Um die Spannung einer Kontur zu berechnen, sind eine Last und ein Mindestradius über null nötig.</translation></message>
<message><source>The stroke is {stroke:.0f mm}</source><translation>Der Hub beträgt {stroke:.0f mm}</translation></message>
<message><source>The strongest pair of the search has {percent} % of the required safety factor. Search larger modules or widths, or a stronger material.</source><translation>Das tragfähigste Radpaar der Suche erreicht {percent} % der geforderten Sicherheit. Suchen Sie mit größeren Moduln oder Breiten oder mit einem festeren Werkstoff.</translation></message>
<message><source>The table has no internal bevel gears.</source><translation>Die Tabelle enthält keine innenverzahnten Kegelräder.</translation></message>
<message><source>The table is for 90° shafts, so it is read for the 90° pair with the same virtual gears.</source><translation>Die Tabelle gilt für einen Achswinkel von 90°. Sie wird daher für das 90°-Radpaar mit denselben Ersatzrädern abgelesen.</translation></message>
<message><source>The table is for a hardened, ground worm on bronze, in oil.</source><translation>Die Tabelle gilt für eine gehärtete, geschliffene Schnecke auf Bronze, in Öl.</translation></message>
<message><source>The tables are for 20° teeth, and teeth with a pressure angle of {angle:.1f °} are weaker.</source><translation>Die Tabellen gelten für 20°-Verzahnungen, und Zähne mit einem Eingriffswinkel von {angle:.1f °} sind schwächer.</translation></message>
<message><source>The tables are for 20° teeth. Using them for a larger pressure angle errs on the safe side.</source><translation>Die Tabellen gelten für 20°-Verzahnungen. Bei einem größeren Eingriffswinkel liegen sie auf der sicheren Seite.</translation></message>
<message><source>The tables are for 90° shafts, so they are read for the 90° pair with the same virtual gears.</source><translation>Die Tabellen gelten für 90° Achsenwinkel. Daher werden sie für das 90°-Radpaar mit denselben Ersatzstirnrädern abgelesen.</translation></message>
<message><source>The tables are for Gleason teeth. {gear:Part} has a shorter addendum, so it may be weaker than this rating shows.</source><translation>Die Tabellen gelten für Gleason-Verzahnungen. {gear:Part} hat eine kleinere Zahnkopfhöhe und kann daher schwächer sein, als diese Nachrechnung zeigt.</translation></message>
<message><source>The tables are for a 30° helix, and their correction for a helix of {angle:.0f °} is doubtful.</source><translation>Die Tabellen gelten für 30° Schrägungswinkel, und ihre Korrektur für {angle:.0f °} ist zweifelhaft.</translation></message>
<message><source>The tables have no crown or internal bevel gears.</source><translation>Die Tabellen enthalten keine Planräder und keine innenverzahnten Kegelräder.</translation></message>
<message><source>The teeth are cut loose</source><translation>Die Zähne sind abgetrennt</translation></message>
<message><source>The teeth are cut with a rounded tool, although the roots in the model are sharp.</source><translation>Die Zähne werden mit einem gerundeten Werkzeug geschnitten, obwohl die Zahnfüße im Modell scharfkantig sind.</translation></message>
<message><source>The teeth are more than {most:g} times as long as they are deep, which is too long for the formula of Y_BS.</source><translation>Die Zähne sind mehr als {most:g}-mal so lang wie hoch. Das ist zu lang für die Formel von Y_BS.</translation></message>
<message><source>The teeth are straight.</source><translation>Die Zähne sind gerade.</translation></message>
<message><source>The teeth are undercut</source><translation>Die Zähne haben Unterschnitt</translation></message>
<message><source>The teeth do not drive each other.</source><translation>Die Zähne treiben einander nicht an.</translation></message>
<message><source>The teeth jam by {overlap:.3g mm} as they roll.</source><translation>Die Zähne klemmen beim Abwälzen um {overlap:.3g mm}.</translation></message>
<message><source>The teeth jam by {overlap:.3g mm}.</source><translation>Die Zähne klemmen um {overlap:.3g mm}.</translation></message>
<message><source>The teeth lose contact and strike each other, because they move at {speed:.3g m/s}. Such gears run only up to {limit:g m/s}.</source><translation>Die Zähne verlieren den Kontakt und schlagen aufeinander, weil sie sich mit {speed:.3g m/s} bewegen. Solche Zahnräder laufen nur bis {limit:g m/s}.</translation></message>
<message><source>The teeth lose each other for {share:.2g} % of each pitch.</source><translation>Die Zähne verlieren auf {share:.2g} % jeder Teilung den Kontakt.</translation></message>
<message><source>The teeth of a rack must face at a right angle to its axis, which runs along its face width. Give `facing`.</source><translation>Die Zähne einer Zahnstange müssen rechtwinklig zu ihrer Achse zeigen, die entlang der Zahnbreite verläuft. Geben Sie `facing` an.</translation></message>
<message><source>The teeth of {gear:part} are no involutes, so Apply cannot change them.</source><translation>{gear:Part} hat keine Evolventenzähne. Anwenden kann sie daher nicht ändern.</translation></message>
<message><source>The teeth of {gear:part} are separate solids. The rating holds only if they are made in one piece with their body. Fuse them with it before you make the gear.</source><translation>Die Zähne von {gear:part} sind eigene Volumenkörper. Die Nachrechnung gilt nur, wenn sie mit dem Radkörper aus einem Stück bestehen. Vereinigen Sie sie mit ihm, bevor Sie das Zahnrad fertigen.</translation></message>
<message><source>The teeth of {gear:part} are {count} loose solids, because a bore or another cut reaches past their roots. Make the cut smaller, or the gear larger.</source><translation>Die Zähne von {gear:part} sind {count} lose Volumenkörper, weil eine Bohrung oder ein anderer Ausschnitt über die Zahnfüße hinausreicht. Verkleinern Sie den Ausschnitt oder vergrößern Sie das Zahnrad.</translation></message>
<message><source>The teeth of {gear:part} have metal under them for only {width:.3g mm} of their {whole:.3g mm}, so only that part is rated. Add a rim under the rest.</source><translation>Die Zähne von {gear:part} haben nur auf {width:.3g mm} von {whole:.3g mm} Material unter sich. Daher wird nur dieser Teil nachgerechnet. Ergänzen Sie unter dem Rest einen Zahnkranz.</translation></message>
<message><source>The teeth of {gears:parts} do not suit each other.</source><translation>Die Zähne von {gears:parts} passen nicht zueinander.</translation></message>
<message><source>The teeth of {gears:parts} jam by {overlap:.3g mm}, so they cannot turn freely. The rest of this answer applies after you have mended that.</source><translation>Die Zähne von {gears:parts} klemmen um {overlap:.3g mm}. Die Zahnräder können sich daher nicht frei drehen. Der Rest dieser Antwort gilt, sobald Sie das behoben haben.</translation></message>
<message><source>The teeth of {labels:list} are taken for those of a belt pulley, a spline or a knurl.</source><translation>Die Zähne von {labels:list} gelten als die einer Riemenscheibe, einer Profilwelle oder eines Rändels.</translation></message>
<message><source>The teeth of {labels:list} are taken for those of a belt pulley, because they suit a usual belt and mesh with no gear.</source><translation>Die Zähne von {labels:list} gelten als die einer Riemenscheibe, weil sie zu einem üblichen Riemen passen und mit keinem Zahnrad im Eingriff sind.</translation></message>
<message><source>The teeth of {labels:list} are those of a bevel gear. Triangles do not give its size.</source><translation>Die Zähne von {labels:list} sind die eines Kegelrads. Aus Dreiecken lässt sich seine Größe nicht bestimmen.</translation></message>
<message><source>The teeth of {labels:list} could not be measured as involutes, and mesh with no gear.</source><translation>Die Zähne von {labels:list} ließen sich nicht als Evolventen vermessen und sind mit keinem Zahnrad im Eingriff.</translation></message>
<message><source>The teeth of {labels:list} may be a worm wheel's, and cannot be measured.</source><translation>Die Zähne von {labels:list} gehören vielleicht zu einem Schneckenrad und lassen sich nicht vermessen.</translation></message>
<message><source>The teeth of {part:part} break from fatigue.</source><translation>Die Zähne von {part:part} brechen durch Ermüdung.</translation></message>
<message><source>The teeth of {part:part} get too hot.</source><translation>Die Zähne von {part:part} werden zu heiß.</translation></message>
<message><source>The teeth of {part:part} get too warm for their plastic.</source><translation>Die Zähne von {part:part} werden für ihren Kunststoff zu warm.</translation></message>
<message><source>The teeth of {part:part} wear out.</source><translation>Die Zähne von {part:part} verschleißen.</translation></message>
<message><source>The teeth of {parts:parts} are rated for {life:life}, and may then be worn out.</source><translation>Die Zähne von {parts:parts} haben eine rechnerische Lebensdauer von {life:life} und können dann verschlissen sein.</translation></message>
<message><source>The teeth of {parts:parts} are rated for {life:life}, and may then break from fatigue.</source><translation>Die Zähne von {parts:parts} haben eine rechnerische Lebensdauer von {life:life} und können dann durch Ermüdung brechen.</translation></message>
<message><source>The teeth slide at {speed:.1f m/s}. With the lubrication '{lubrication:term}', plastic teeth may melt or wear quickly above about {limit:g m/s}. No source confirms this limit, so test the gears.</source><translation>Die Zähne gleiten mit {speed:.1f m/s}. Bei der Schmierung '{lubrication:term}' können Kunststoffzähne über etwa {limit:g m/s} schmelzen oder schnell verschleißen. Keine Quelle bestätigt diese Grenze. Erproben Sie daher die Zahnräder.</translation></message>
<message><source>The teeth would also allow other pairs.</source><translation>Die Verzahnungen ließen auch andere Radpaare zu.</translation></message>
<message><source>The text report gives every value of every method and section, each with its whole source.</source><translation>Der Textbericht nennt jeden Wert aller Verfahren und Querschnitte, jeweils mit vollständiger Quelle.</translation></message>
<message><source>The thread of {labels:list} is that of a worm. Triangles do not give its size.</source><translation>Das Gewinde von {labels:list} ist das einer Schnecke. Aus Dreiecken lässt sich ihre Größe nicht bestimmen.</translation></message>
<message><source>The thrust is more than {part:part} can take.</source><translation>Die Axialkraft ist größer, als {part:part} aufnehmen kann.</translation></message>
<message><source>The thrust is not held</source><translation>Die Axialkraft wird nicht aufgenommen</translation></message>
<message><source>The thrust of {shaft:shaft} goes to {bearings:bearings}.</source><translation>Die Axialkraft von {shaft:shaft} wirkt auf {bearings:bearings}.</translation></message>
<message><source>The thrust on {bearing:bearing} is over a quarter of its C0, which is too much for a series lighter than 62. Give its designation.</source><translation>Die Axialkraft auf {bearing:bearing} übersteigt ein Viertel von C0. Das ist zu viel für eine leichtere Reihe als 62. Geben Sie das Kurzzeichen an.</translation></message>
<message><source>The tips are too thin</source><translation>Die Zahnköpfe sind zu dünn</translation></message>
<message><source>The tips collide as they leave the mesh.</source><translation>Die Zahnköpfe kollidieren beim Verlassen des Eingriffs.</translation></message>
<message><source>The tips hit the other gear</source><translation>Die Zahnköpfe stoßen ans Gegenrad</translation></message>
<message><source>The tips of one gear strike the roots of the other.</source><translation>Die Zahnköpfe des einen Zahnrads stoßen an die Zahnfüße des anderen.</translation></message>
<message><source>The tips of the pinion reach below the involute of its mate.</source><translation>Die Zahnköpfe des Ritzels reichen bis unter die Evolvente des Gegenrads.</translation></message>
<message><source>The tips of {gear:part} lie inside its base circle, so it has no involute.</source><translation>Die Zahnköpfe von {gear:part} liegen innerhalb des Grundkreises, daher gibt es keine Evolvente.</translation></message>
<message><source>The tips of {mate:part} reach below the involute of {gear:part}, so they rub unless its roots are undercut. Give {gear:part} more teeth or more profile shift.</source><translation>Die Zahnköpfe von {mate:part} reichen unter die Evolvente von {gear:part} und reiben dort, wenn die Zahnfüße keinen Unterschnitt haben. Erhöhen Sie die Zähnezahl oder die Profilverschiebung von {gear:part}.</translation></message>
<message><source>The tips of {mate:part} strike the roots of {gear:part}.</source><translation>Die Zahnköpfe von {mate:part} stoßen an die Zahnfüße von {gear:part}.</translation></message>
<message><source>The tool for {gear:part} cannot have a tip radius (rho_a0) of {wanted:g mm}, so the rating uses {used:.2f mm}.</source><translation>Das Werkzeug für {gear:part} kann keinen Kopfrundungsradius (rho_a0) von {wanted:g mm} haben, daher verwendet die Nachrechnung {used:.2f mm}.</translation></message>
<message><source>The tool shapes a cut gear's root. Give the condition `making: as modelled`.</source><translation>Bei einem gefrästen Zahnrad formt das Werkzeug den Zahnfuß. Geben Sie die Bedingung `making: as modelled` an.</translation></message>
<message><source>The tooth depth of {gears} changes from {old:.3g} to {new:.3g} modules.</source><translation>Die Zahnhöhe ändert sich von {old:.3g} auf {new:.3g} × Modul ({gears}).</translation></message>
<message><source>The tooth of {gear:part} cannot be solved.</source><translation>Der Zahn von {gear:part} lässt sich nicht berechnen.</translation></message>
<message><source>The torque enters or leaves at its chain or belt.</source><translation>Das Drehmoment wird über die Kette oder den Riemen ein- oder ausgeleitet.</translation></message>
<message><source>The torque enters or leaves {shaft:shaft} at {at:g mm}, at its longer free end.</source><translation>Das Drehmoment von {shaft:shaft} wird bei {at:g mm} ein- oder ausgeleitet, am längeren freien Ende.</translation></message>
<message><source>The torque enters or leaves {shaft:shaft} at {at:g mm}, at the flat of its free end.</source><translation>Das Drehmoment von {shaft:shaft} wird bei {at:g mm} ein- oder ausgeleitet, an der Abflachung des freien Endes.</translation></message>
<message><source>The torque enters or leaves {shaft:shaft} at {at:g mm}, at the keyway of its free end.</source><translation>Das Drehmoment von {shaft:shaft} wird bei {at:g mm} ein- oder ausgeleitet, an der Passfedernut des freien Endes.</translation></message>
<message><source>The torque enters or leaves {shaft:shaft} at {at:g mm}, at the {kind:term} of its free end.</source><translation>Das Drehmoment von {shaft:shaft} wird bei {at:g mm} ein- oder ausgeleitet, am freien Ende ({kind:term}).</translation></message>
<message><source>The torque in the shafts pulsates, between the lightest running load and the heaviest shock.</source><translation>Das Drehmoment in den Wellen ist schwellend, zwischen der kleinsten Betriebslast und dem stärksten Stoß.</translation></message>
<message><source>The torque makes {part:part} slip.</source><translation>Das Drehmoment lässt {part:part} durchrutschen.</translation></message>
<message><source>The torque of a stall or a shock, at the driver.</source><translation>Das Drehmoment beim Blockieren oder bei einem Stoß, am treibenden Rad.</translation></message>
<message><source>The torque passes through {shaft:shaft} from {start:g mm} to {end:g mm}.</source><translation>Das Drehmoment läuft von {start:g mm} bis {end:g mm} durch {shaft:shaft}.</translation></message>
<message><source>The torque reverses, and the shafts are checked for an unlimited number of reversals.</source><translation>Das Drehmoment wechselt die Richtung, und die Wellen werden für unbegrenzt viele Wechsel geprüft.</translation></message>
<message><source>The torque that each method allows on {gear:part}, with the required safety in brackets:</source><translation>Das Drehmoment, das jedes Verfahren an {gear:part} zulässt, mit der geforderten Sicherheit in Klammern:</translation></message>
<message><source>The train has {count} gears. The section Gears lists them.</source><translation>Der Räderzug hat {count} Zahnräder. Der Abschnitt Zahnräder listet sie auf.</translation></message>
<message><source>The train is locked: {driver:part} drives it, but is held. Hold another member.</source><translation>Der Räderzug ist blockiert: {driver:part} treibt ihn an, wird aber festgehalten. Halten Sie ein anderes Glied fest.</translation></message>
<message><source>The train is locked: {gears:parts} cannot all turn. Remove a mesh, separate gears that are not on one shaft, or release a member that is held. In a gearbox with several speeds, give a duty case for each speed, and name the gears that idle in it as `free`.</source><translation>Der Räderzug ist blockiert: {gears:parts} können sich nicht alle drehen. Entfernen Sie einen Eingriff, trennen Sie Zahnräder, die nicht auf einer Welle sitzen, oder geben Sie ein festgehaltenes Glied frei. Geben Sie bei einem Schaltgetriebe für jeden Gang einen Lastfall an, und nennen Sie die darin leer mitlaufenden Zahnräder unter `free`.</translation></message>
<message><source>The train is not determined: {members:parts} can turn while the driver stands still. Say which member is held, or put a carrier and the gear that it drives on one shaft. For a differential, name both `outputs`.</source><translation>Der Räderzug ist unbestimmt: Bei stehendem Antrieb ist eine Drehung von {members:parts} möglich. Geben Sie an, welches Glied festgehalten wird, oder setzen Sie einen Planetenträger und das von ihm angetriebene Zahnrad auf eine Welle. Nennen Sie bei einem Differenzial beide Abtriebe unter `outputs`.</translation></message>
<message><source>The treatment of {gear:part} is {treatment}.</source><translation>Die Wärmebehandlung von {gear:part} ist {treatment}.</translation></message>
<message><source>The unit of STL files is {units:list or}, and not {value}.</source><translation>Die Einheit von STL-Dateien ist {units:list or} und nicht {value}.</translation></message>
<message><source>The units apply to all analyses. The other settings apply only to new analyses.</source><translation>Die Einheiten gelten für alle Analysen, die übrigen Einstellungen nur für neue.</translation></message>
<message><source>The use is '{use:term}', so the drive must last {life:hours}. To change it, give a `use` or a `life`.</source><translation>Die Nutzung ist '{use:term}' (`use: {use}`). Gefordert ist daher eine Lebensdauer von {life:hours}. Um das zu ändern, geben Sie `use` oder `life` an.</translation></message>
<message><source>The use is {use:term} ({life:hours})</source><translation>Nutzung: {use:term} ({life:hours})</translation></message>
<message><source>The usual value for this kind of material</source><translation>Üblicher Wert für diese Werkstoffart</translation></message>
<message><source>The virtual gears' contact ratio is below 1.</source><translation>Die Überdeckung der Ersatzstirnräder liegt unter 1.</translation></message>
<message><source>The weakest place is at {place}.</source><translation>Die schwächste Stelle: {place}.</translation></message>
<message><source>The wear and the heat of {gears:parts} were not checked. Sliding can wear or melt plastic long before it breaks, so test how long it lasts.</source><translation>Verschleiß und Erwärmung von {gears:parts} wurden nicht geprüft. Durch Gleiten kann Kunststoff verschleißen oder schmelzen, lange bevor er bricht. Erproben Sie daher die Lebensdauer.</translation></message>
<message><source>The wear is then rated for {life:life}, not {old_life:life}.</source><translation>Die rechnerische Verschleißlebensdauer beträgt dann {life:life} statt {old_life:life}.</translation></message>
<message><source>The wear of its plastic was not checked, so test how long it lasts.</source><translation>Der Verschleiß des Kunststoffs wurde nicht geprüft. Erproben Sie daher die Lebensdauer.</translation></message>
<message><source>The wear of lubricated plastic gears is unknown, because no test of it was found. A lubricant slows the wear, but does not end it. Give the factor k_W to check it.</source><translation>Der Verschleiß geschmierter Kunststoffzahnräder ist unbekannt, weil dazu kein Versuch gefunden wurde. Ein Schmierstoff verlangsamt den Verschleiß, verhindert ihn aber nicht. Geben Sie den Faktor k_W an, um ihn zu prüfen.</translation></message>
<message><source>The wear of lubricated plastic is unknown, so test how long it lasts.</source><translation>Der Verschleiß von geschmiertem Kunststoff ist unbekannt. Erproben Sie daher die Lebensdauer.</translation></message>
<message><source>The wear of {gear:part} is not checked. It runs at {speed:.0f rpm} with a rubbing speed of {rubbing:.0f ft/min}, but the wear table ends at {top_speed:g rpm} and {top_rubbing:g ft/min}. Give the factor Xc to check it.</source><translation>Der Verschleiß von {gear:part} wird nicht geprüft. Die Drehzahl beträgt {speed:.0f rpm} und die Gleitgeschwindigkeit {rubbing:.0f ft/min}, aber die Verschleißtabelle endet bei {top_speed:g rpm} und {top_rubbing:g ft/min}. Geben Sie für den Nachweis den Faktor Xc an.</translation></message>
<message><source>The wheel is wide enough for the whole arc of contact.</source><translation>Das Rad ist breit genug für den ganzen Eingriffsbogen.</translation></message>
<message><source>The wheel runs longer than the table of service factors covers, so the factor is raised.</source><translation>Das Rad läuft länger, als die Tabelle der Betriebsfaktoren reicht. Daher wird der Faktor erhöht.</translation></message>
<message><source>The width of {feature} is not set by a length. Change the feature to use a length first.</source><translation>Die Breite von {feature} ist nicht durch eine Länge festgelegt. Stellen Sie das Formelement zuerst auf eine Länge um.</translation></message>
<message><source>The worm is not in the middle plane of the wheel.</source><translation>Die Schnecke liegt nicht in der Mittelebene des Rads.</translation></message>
<message><source>The worm is off centre</source><translation>Die Schnecke sitzt außermittig</translation></message>
<message><source>The {kind:term} at {at:g mm} is off the shaft.</source><translation>{kind:term} bei {at:g mm} liegt außerhalb der Welle.</translation></message>
<message><source>The {name}</source><translation>{name}</translation></message>
<message><source>The {symbol} given for {gear:part} has no effect on this mesh, because method C bends only the pinion's shaft.</source><translation>Das für {gear:part} angegebene {symbol} hat auf diesen Eingriff keine Wirkung, weil Verfahren C nur die Biegung der Ritzelwelle berücksichtigt.</translation></message>
<message><source>Their axes are parallel. Turn one gear so that the axes cross at {angle:.1f °}.</source><translation>Ihre Achsen sind parallel. Drehen Sie ein Zahnrad so, dass sich die Achsen unter {angle:.1f °} kreuzen.</translation></message>
<message><source>Their axes are {tilt:.1f °} apart. Make them parallel.</source><translation>Ihre Achsen bilden einen Winkel von {tilt:.1f °}. Richten Sie sie parallel aus.</translation></message>
<message><source>Their axes are {tilt:.1f °} apart. Set the worm at a right angle to its wheel.</source><translation>Ihre Achsen bilden einen Winkel von {tilt:.1f °}. Stellen Sie die Schnecke rechtwinklig zu ihrem Rad.</translation></message>
<message><source>Their axes pass each other {offset:.4g mm} from the middle of {gear:part}. Move that gear there.</source><translation>Die Achsen kreuzen sich {offset:.4g mm} neben der Mitte von {gear:part}. Verschieben Sie dieses Zahnrad dorthin.</translation></message>
<message><source>Their centre distance is {distance:.3f mm}.</source><translation>Ihr Achsabstand beträgt {distance:.3f mm}.</translation></message>
<message><source>Their faces do not overlap. Move one gear by {offset:.4g mm} along its axis.</source><translation>Ihre Zahnbreiten überdecken sich nicht. Verschieben Sie ein Zahnrad um {offset:.4g mm} entlang seiner Achse.</translation></message>
<message><source>Their modules differ, {m1:.4g mm} and {m2:.4g mm}. Make them equal.</source><translation>Ihre Moduln sind verschieden: {m1:.4g mm} und {m2:.4g mm}. Gleichen Sie sie an.</translation></message>
<message><source>Their pitch cone angles are {pinion_angle:.2f °} and {wheel_angle:.2f °}. For {z1:g} and {z2:g} teeth at a shaft angle of {shaft_angle:.1f °}, make them {delta_1:.2f °} and {delta_2:.2f °}.</source><translation>Ihre Teilkegelwinkel betragen {pinion_angle:.2f °} und {wheel_angle:.2f °}. Wählen Sie für {z1:g} und {z2:g} Zähne bei einem Achsenwinkel von {shaft_angle:.1f °} die Winkel {delta_1:.2f °} und {delta_2:.2f °}.</translation></message>
<message><source>Their pitch cones do not touch. Their apexes are {distance:.3f mm} apart, and their axes cross at {angle:.1f °}. Bring the apexes together, with a shaft angle of {needed:.1f °}.</source><translation>Die Teilkegel berühren sich nicht. Ihre Spitzen liegen {distance:.3f mm} auseinander, und ihre Achsen schneiden sich unter {angle:.1f °}. Bringen Sie die Spitzen zusammen, mit einem Achsenwinkel von {needed:.1f °}.</translation></message>
<message><source>Their pitches differ, {first:.4g mm} and {second:.4g mm}. Make them equal.</source><translation>Ihre Teilungen sind verschieden: {first:.4g mm} und {second:.4g mm}. Gleichen Sie sie an.</translation></message>
<message><source>Their teeth cannot drive each other. Move them deeper into mesh.</source><translation>Ihre Zähne können einander nicht antreiben. Schieben Sie sie tiefer in den Eingriff.</translation></message>
<message><source>Their teeth lie at different distances from the apex. Give them the same module.</source><translation>Ihre Zähne liegen verschieden weit von der Kegelspitze entfernt. Geben Sie ihnen denselben Modul.</translation></message>
<message><source>Their tips then only push the gears apart.</source><translation>Ihre Zahnköpfe drücken die Zahnräder dann nur auseinander.</translation></message>
<message><source>There are no bearing loads yet. Add two bearings to a shaft to get them.</source><translation>Es gibt noch keine Lagerlasten. Fügen Sie dafür einer Welle zwei Lager hinzu.</translation></message>
<message><source>There are {count:,d} load cases, but the limit is {most:,d}. Merge cases with similar loads.</source><translation>Es gibt {count:,d} Lastfälle, aber die Grenze liegt bei {most:,d}. Fassen Sie Lastfälle mit ähnlichen Lasten zusammen.</translation></message>
<message><source>There are {count:,d} {key}, but the limit is {most:,d} for one shaft.</source><translation>Es gibt {count:,d} Einträge unter {key}, aber die Grenze liegt bei {most:,d} je Welle.</translation></message>
<message><source>There are {count} such faults. The findings list them.</source><translation>Es gibt {count} solche Fehler. Sie stehen in den Befunden.</translation></message>
<message><source>There is no load on these faces.</source><translation>Auf diese Flächen wirkt keine Last.</translation></message>
<message><source>There is no train {name}. The last train of this model has the number {last}.</source><translation>Es gibt keinen Räderzug {name}. Der letzte Räderzug dieses Modells hat die Nummer {last}.</translation></message>
<message><source>There is no verdict on the gears.</source><translation>Für die Zahnräder gibt es kein Ergebnis.</translation></message>
<message><source>There is none to choose from.</source><translation>Es steht nichts zur Wahl.</translation></message>
<message><source>There is room for only {count} of this size. Use no more planets than that.</source><translation>Der Platz reicht nur für {count} dieser Größe. Verwenden Sie nicht mehr Planetenräder.</translation></message>
<message><source>These arrays do not broadcast to one shape: {shapes}.</source><translation>Diese Arrays lassen sich nicht per Broadcasting auf eine Form bringen: {shapes}.</translation></message>
<message><source>These gears are hidden, so they are left out unless an analysis already includes them: {labels:list}.</source><translation>Diese Zahnräder sind ausgeblendet und werden ausgelassen, sofern eine Analyse sie nicht schon enthält: {labels:list}.</translation></message>
<message><source>These gears were found: {gears:list}.</source><translation>Diese Zahnräder wurden gefunden: {gears:list}.</translation></message>
<message><source>These gears were not paired, so they are not rated: {gears:names}.</source><translation>Diese Zahnräder wurden nicht gepaart und werden daher nicht nachgerechnet: {gears:names}.</translation></message>
<message><source>These help, but are not enough alone</source><translation>Das hilft, reicht aber allein nicht</translation></message>
<message><source>These joints hold it: {joints:list}.</source><translation>Diese Verbindungen halten das Zahnrad fest: {joints:list}.</translation></message>
<message><source>These materials allow a rubbing speed of at most {limit:g ft/min}, but it is {rubbing:.0f ft/min}.</source><translation>Diese Werkstoffe erlauben eine Gleitgeschwindigkeit von höchstens {limit:g ft/min}, sie beträgt aber {rubbing:.0f ft/min}.</translation></message>
<message><source>These materials are for hand-operated gearing only.</source><translation>Diese Werkstoffe eignen sich nur für handbetätigte Getriebe.</translation></message>
<message><source>These pairs hold on their own, but none of them holds in this model as it is.</source><translation>Diese Radpaare halten für sich allein, aber keines hält im Modell, so wie es jetzt ist.</translation></message>
<message><source>These parts fail: {parts:parts}.</source><translation>Diese Teile halten nicht: {parts:parts}.</translation></message>
<message><source>These parts seem to be scaled to give them play: {scales:list}. They are rated with the module that they share, and with profile shifts that keep their sizes. Their pitches differ a little, so they run less smoothly than rated.</source><translation>Diese Teile wurden anscheinend skaliert, um Spiel zu erhalten: {scales:list}. Sie werden mit ihrem gemeinsamen Modul nachgerechnet und mit Profilverschiebungen, die ihre Maße erhalten. Ihre Teilungen weichen etwas voneinander ab. Sie laufen daher unruhiger als berechnet.</translation></message>
<message><source>These parts were found in the model. Clear a tick to ignore a part.</source><translation>Diese Teile wurden im Modell gefunden. Entfernen Sie ein Häkchen, um ein Teil zu ignorieren.</translation></message>
<message><source>They all change in proportion to the load.</source><translation>Sie ändern sich alle proportional zur Last.</translation></message>
<message><source>They are neither a worm pair nor a crossed pair. Give their `efficiency` instead.</source><translation>Die Zahnräder sind weder ein Schnecken- noch ein Schraubradpaar. Geben Sie stattdessen `efficiency` an.</translation></message>
<message><source>They are on the same axis.</source><translation>Sie liegen auf derselben Achse.</translation></message>
<message><source>They leave room for the thread.</source><translation>Sie lassen Platz für den Schneckengang.</translation></message>
<message><source>They overlap by {overlap:.3g mm}.</source><translation>Sie überschneiden sich um {overlap:.3g mm}.</translation></message>
<message><source>They run a little unevenly, which makes noise at speed.</source><translation>Sie laufen etwas ungleichmäßig, was bei hoher Drehzahl Geräusche macht.</translation></message>
<message><source>They run roughly, and suit only low speeds.</source><translation>Sie laufen rau und eignen sich nur für niedrige Drehzahlen.</translation></message>
<message><source>They run very roughly, and suit only slow turning, as by hand.</source><translation>Sie laufen sehr rau und eignen sich nur für langsames Drehen, etwa von Hand.</translation></message>
<message><source>They then have {pinion_teeth} and {wheel_teeth} teeth, and the centre distance is {centre_distance:mm}.</source><translation>Die Zahnräder haben dann {pinion_teeth} und {wheel_teeth} Zähne, und der Achsabstand beträgt {centre_distance:mm}.</translation></message>
<message><source>Thickness factor</source><translation>Dickenfaktor</translation></message>
<message><source>Thin its teeth by {overlap:.3g mm}.</source><translation>Machen Sie die Zähne um {overlap:.3g mm} dünner.</translation></message>
<message><source>Thin the teeth of one gear by that much.</source><translation>Machen Sie die Zähne eines Zahnrads um diesen Betrag dünner.</translation></message>
<message><source>This FreeCAD has no FEM workbench.</source><translation>Dieses FreeCAD hat keinen Arbeitsbereich FEM.</translation></message>
<message><source>This analysis does not include {gears:parts}.</source><translation>Diese Analyse enthält {gears:parts} nicht.</translation></message>
<message><source>This analysis leaves out the mesh of {gears:parts}.</source><translation>Diese Analyse lässt den Eingriff von {gears:parts} aus.</translation></message>
<message><source>This analysis rates the hidden gear {hidden:part}, and not {gear:part}, which is in its place. To rate {gear:part}, make a new analysis.</source><translation>Diese Analyse rechnet {hidden:part} (ausgeblendet) nach und nicht {gear:part} an derselben Stelle. Um {gear:part} nachzurechnen, legen Sie eine neue Analyse an.</translation></message>
<message><source>This analysis rates the hidden part {label:label}, and not the part that is in its place. To rate that part, delete {label:label} or make a new analysis.</source><translation>Diese Analyse rechnet das ausgeblendete Teil {label:label} nach und nicht das Teil an seiner Stelle. Um jenes nachzurechnen, löschen Sie {label:label} oder legen Sie eine neue Analyse an.</translation></message>
<message><source>This analysis was stored with its load at {gear:part}, but another driver is more likely.</source><translation>Diese Analyse wurde mit der Last an {gear:part} gespeichert, aber ein anderes treibendes Rad ist wahrscheinlicher.</translation></message>
<message><source>This bearing takes the axial load</source><translation>Dieses Lager nimmt die Axialkraft auf</translation></message>
<message><source>This bearing was found in the model. Change what is wrong.</source><translation>Dieses Lager wurde im Modell gefunden. Ändern Sie, was nicht stimmt.</translation></message>
<message><source>This change would hold</source><translation>Mit dieser Änderung würde es halten</translation></message>
<message><source>This command did not install {folder}, so it is left alone. Remove it first.</source><translation>Der Ordner {folder} wurde nicht von diesem Befehl installiert und bleibt daher unverändert. Entfernen Sie ihn zuerst.</translation></message>
<message><source>This document has no gear for a bearing to carry.</source><translation>Dieses Dokument enthält kein Zahnrad, das ein Lager tragen könnte.</translation></message>
<message><source>This document has no gears that GearLoad can rate.</source><translation>Dieses Dokument enthält keine Zahnräder, die GearLoad nachrechnen kann.</translation></message>
<message><source>This does not cover {gaps:list or}.</source><translation>Nicht erfasst: {gaps:list or}.</translation></message>
<message><source>This does not mend the breaking.</source><translation>Das behebt die Bruchgefahr nicht.</translation></message>
<message><source>This follows from the bearing that is set to take the thrust.</source><translation>Das ergibt sich aus dem Lager, das die Axialkraft aufnehmen soll.</translation></message>
<message><source>This installation has no manual. It is in the folder docs of GearLoad's source.</source><translation>Diese Installation enthält kein Handbuch. Es liegt im Ordner docs des Quellcodes von GearLoad.</translation></message>
<message><source>This is in the case '{case}'.</source><translation>Das gilt im Lastfall '{case}'.</translation></message>
<message><source>This is in the cases {cases:list}.</source><translation>Das gilt in den Lastfällen {cases:list}.</translation></message>
<message><source>This is only about train {number} of {count}, which {driver:part} drives.</source><translation>Dies betrifft nur Räderzug {number} von {count}, angetrieben von {driver:part}.</translation></message>
<message><source>This is the worse of the two arrangements. If you know theirs, give one of them its `arrangement`.</source><translation>Das ist die ungünstigere der beiden Anordnungen. Wenn Sie die Anordnung kennen, geben Sie bei einem der Lager `arrangement` an.</translation></message>
<message><source>This makes it stiff enough.</source><translation>Damit ist es steif genug.</translation></message>
<message><source>This means several shafts: {labels:list}. Choose one of them.</source><translation>Das trifft auf mehrere Wellen zu: {labels:list}. Wählen Sie eine davon.</translation></message>
<message><source>This mends both the breaking and the wear.</source><translation>Das behebt Bruchgefahr und Verschleiß.</translation></message>
<message><source>This mends the breaking, but not the wear.</source><translation>Das behebt die Bruchgefahr, aber nicht den Verschleiß.</translation></message>
<message><source>This mends the breaking.</source><translation>Das behebt die Bruchgefahr.</translation></message>
<message><source>This mends the wear, but not the breaking.</source><translation>Das behebt den Verschleiß, aber nicht die Bruchgefahr.</translation></message>
<message><source>This mends the wear.</source><translation>Das behebt den Verschleiß.</translation></message>
<message><source>This method does not check the deflection of an overhung worm.</source><translation>Dieses Verfahren prüft die Durchbiegung einer fliegend gelagerten Schnecke nicht.</translation></message>
<message><source>This method does not check the peak torque.</source><translation>Dieses Verfahren prüft das Spitzendrehmoment nicht.</translation></message>
<message><source>This method does not check {gear:part}, which is made of metal.</source><translation>{gear:Part} besteht aus Metall und wird mit diesem Verfahren nicht geprüft.</translation></message>
<message><source>This object is a gear</source><translation>Dieses Objekt ist ein Zahnrad</translation></message>
<message><source>This prevents the scuffing.</source><translation>Das verhindert das Fressen.</translation></message>
<message><source>This rating cannot be shown. Save the document, and open it again.</source><translation>Diese Nachrechnung kann nicht angezeigt werden. Speichern Sie das Dokument und öffnen Sie es erneut.</translation></message>
<message><source>This rests on assumptions.</source><translation>Das beruht auf Annahmen.</translation></message>
<message><source>This speed is only a guess. Type the real one.</source><translation>Diese Drehzahl ist nur geschätzt. Geben Sie die tatsächliche ein.</translation></message>
<message><source>This stops the scuffing.</source><translation>Das verhindert das Fressen.</translation></message>
<message><source>This sweep runs only {methods:list}.</source><translation>Diese Variantenrechnung verwendet nur {methods:list}.</translation></message>
<message><source>This version of FreeCAD cannot update the joint {joint}. Apply the size in the version that made the assembly.</source><translation>Diese Version von FreeCAD kann die Verbindung {joint} nicht aktualisieren. Wenden Sie die Größe in der Version an, mit der die Baugruppe erstellt wurde.</translation></message>
<message><source>Time</source><translation>Zeit</translation></message>
<message><source>To correct it, write a job with `gearload export`, and edit that.</source><translation>Um das zu korrigieren, schreiben Sie mit `gearload export` eine Auftragsdatei und bearbeiten Sie diese.</translation></message>
<message><source>To declare a gear, use Set Gear Data.</source><translation>Um ein Teil als Zahnrad anzugeben, verwenden Sie Verzahnungsdaten festlegen.</translation></message>
<message><source>To go on without it, make a new analysis.</source><translation>Um ohne dieses Teil fortzufahren, legen Sie eine neue Analyse an.</translation></message>
<message><source>To rate a shaft without gears, name it with --shaft.</source><translation>Um eine Welle ohne Zahnräder nachzurechnen, nennen Sie sie mit --shaft.</translation></message>
<message><source>To rate a shaft without gears, select it and use Rate.</source><translation>Für eine Welle ohne Zahnräder wählen Sie die Welle aus und klicken Sie auf Nachrechnen.</translation></message>
<message><source>To rate such a gear, give its teeth in a job file, and run `gearload rate` on that.</source><translation>Um ein solches Zahnrad nachzurechnen, geben Sie seine Verzahnung in einer Auftragsdatei an und führen Sie damit `gearload rate` aus.</translation></message>
<message><source>To rate the bearings, give each its `designation`, or `C` and `C0`.</source><translation>Um die Lager nachzurechnen, geben Sie für jedes `designation` oder `C` und `C0` an.</translation></message>
<message><source>To rate two gears that are not positioned in mesh, name them with --gears GEAR GEAR.</source><translation>Um zwei Zahnräder nachzurechnen, die nicht im Eingriff stehen, nennen Sie sie mit --gears GEAR GEAR.</translation></message>
<message><source>To rate two gears that are not positioned in mesh, select both.</source><translation>Um zwei Zahnräder nachzurechnen, die nicht im Eingriff stehen, wählen Sie beide aus.</translation></message>
<message><source>To, mm</source><translation>Bis, mm</translation></message>
<message><source>Too few teeth are in contact</source><translation>Zu wenige Zähne im Eingriff</translation></message>
<message><source>Tooth bending, ISO and AGMA</source><translation>Zahnfuß, ISO und AGMA</translation></message>
<message><source>Tooth bending, VDI 2736</source><translation>Zahnfuß, VDI 2736</translation></message>
<message><source>Tooth force</source><translation>Zahnkraft</translation></message>
<message><source>Tooth roots</source><translation>Zahnfüße</translation></message>
<message><source>Tooth stress</source><translation>Spannung im Zahn</translation></message>
<message><source>Toothed belt</source><translation>Zahnriemen</translation></message>
<message><source>Torque</source><translation>Drehmoment</translation></message>
<message><source>Tors.</source><translation>Tors.</translation></message>
<message><source>Tough 2000, ABS-like resin</source><translation>Tough 2000, ABS-like resin</translation></message>
<message><source>Train</source><translation>Räderzug</translation></message>
<message><source>Train {number}</source><translation>Räderzug {number}</translation></message>
<message><source>Train {number} (rated here)</source><translation>Räderzug {number} (hier nachgerechnet)</translation></message>
<message><source>Train {number}: {driver:name} drives {gears}.</source><translation>Räderzug {number}: {driver:name} treibt {gears} an.</translation></message>
<message><source>Trains</source><translation>Räderzüge</translation></message>
<message><source>Trains, which are rated one at a time</source><translation>Räderzüge, die einzeln nachgerechnet werden</translation></message>
<message><source>Travel per turn: {travel}.</source><translation>Weg je Umdrehung: {travel}.</translation></message>
<message><source>Triangles are read in millimetres, and so no part is larger than {size:.2g} mm.</source><translation>Dreiecke werden in Millimetern gelesen, daher ist kein Teil größer als {size:.2g} mm.</translation></message>
<message><source>Turn {wheel:part} over.</source><translation>Wenden Sie {wheel:part}.</translation></message>
<message><source>Twist</source><translation>Verdrehung</translation></message>
<message><source>Two bearings have the name '{name}'. Rename one of them.</source><translation>Zwei Lager heißen '{name}'. Benennen Sie eines um.</translation></message>
<message><source>Two load cases have the same name.</source><translation>Zwei Lastfälle haben denselben Namen.</translation></message>
<message><source>Type</source><translation>Bauart</translation></message>
<message><source>Type 0 for a drive that stands still. For a rack, type a speed such as 0.2 m/s.</source><translation>Geben Sie 0 für ein stillstehendes Getriebe ein, für eine Zahnstange eine Geschwindigkeit wie 0,2 m/s.</translation></message>
<message><source>Type a number such as 0.98, or the word "{word}".</source><translation>Geben Sie eine Zahl wie 0,98 oder das Wort "{word}" ein.</translation></message>
<message><source>Type a power or a torque, with its unit or without.</source><translation>Geben Sie eine Leistung oder ein Drehmoment ein, mit oder ohne Einheit.</translation></message>
<message><source>Type a power or a torque. Leave it empty to find how much the drive can carry.</source><translation>Geben Sie eine Leistung oder ein Drehmoment ein. Bleibt das Feld leer, wird ermittelt, wie viel das Getriebe trägt.</translation></message>
<message><source>Type hours, years or cycles of the driver: 5000 h, 5 years or 1e6 cycles.</source><translation>Geben Sie Stunden, Jahre oder Lastspiele des treibenden Rads ein: 5000 h, 5 years oder 1e6 cycles.</translation></message>
<message><source>Type the amount of the load and the speed, or choose a motor.</source><translation>Geben Sie Last und Drehzahl ein oder wählen Sie einen Motor.</translation></message>
<message><source>Type the direction in which the chain or belt pulls, such as 1 for x.</source><translation>Geben Sie die Zugrichtung der Kette oder des Riemens ein, z. B. 1 für x.</translation></message>
<message><source>Type the load, or choose a motor.</source><translation>Geben Sie die Last ein oder wählen Sie einen Motor.</translation></message>
<message><source>Type the number of teeth and the module.</source><translation>Geben Sie die Zähnezahl und den Modul ein.</translation></message>
<message><source>Type the pitch diameter of the sprocket or the pulley.</source><translation>Geben Sie den Wirkdurchmesser des Kettenrads oder der Riemenscheibe ein.</translation></message>
<message><source>Type the speed, or choose a motor.</source><translation>Geben Sie die Drehzahl ein oder wählen Sie einen Motor.</translation></message>
<message><source>Type the value that the load case {case} has at the output.</source><translation>Geben Sie den Wert ein, den der Lastfall {case} am Abtrieb hat.</translation></message>
<message><source>Unbrako's table, or derived from it for metric screws</source><translation>Tabelle von Unbrako, für metrische Gewindestifte daraus abgeleitet</translation></message>
<message><source>Under a light load, {method:term}'s load factors are worked out at {load:g N/mm} of face width (w_min).</source><translation>Bei geringer Last werden die Kraftfaktoren nach {method:term} mit {load:g N/mm} Zahnbreite berechnet (w_min).</translation></message>
<message><source>Unit</source><translation>Einheit</translation></message>
<message><source>Unit of length: {unit}. Column a is the centre distance, and Ø is the outside diameter of the larger gear. The margin is the safety factor divided by the required safety factor. A * marks a hunting-tooth ratio, which spreads wear evenly.</source><translation>Längeneinheit: {unit}. Spalte a ist der Achsabstand, Ø der Außendurchmesser des größeren Zahnrads, β der Schrägungswinkel und x die Profilverschiebung. Die Reserve ist die Sicherheit geteilt durch die geforderte Sicherheit. Ein * kennzeichnet teilerfremde Zähnezahlen, die den Verschleiß gleichmäßig verteilen.</translation></message>
<message><source>Units</source><translation>Einheiten</translation></message>
<message><source>Units: {unit} for lengths, mrad for slopes. Required safeties are in brackets.</source><translation>Einheiten: {unit} für Längen, mrad für Neigungen. Die geforderten Sicherheiten stehen in Klammern.</translation></message>
<message><source>Unknown bearing designation '{designation}'.</source><translation>Unbekanntes Lagerkurzzeichen '{designation}'.</translation></message>
<message><source>Unknown material '{name}'.</source><translation>Unbekannter Werkstoff '{name}'.</translation></message>
<message><source>Unknown {what} '{name}'.</source><translation>{what} '{name}' ist unbekannt.</translation></message>
<message><source>Use</source><translation>Nutzung</translation></message>
<message><source>Use Part &gt; Check Geometry on it.</source><translation>Untersuchen Sie ihn mit Part &gt; Geometrie überprüfen.</translation></message>
<message><source>Use Set Gear Data to confirm or correct it.</source><translation>Bestätigen oder korrigieren Sie das mit Verzahnungsdaten festlegen.</translation></message>
<message><source>Use a ball bearing in its place.</source><translation>Verwenden Sie stattdessen ein Kugellager.</translation></message>
<message><source>Use a pin of {material} in {joint:part}.</source><translation>Verwenden Sie für {joint:part} einen Querstift aus diesem Werkstoff: {material}.</translation></message>
<message><source>Use a pin of {new:mm} in {joint:part}.</source><translation>Verwenden Sie für {joint:part} einen Querstift von {new:mm}.</translation></message>
<message><source>Use a set screw of the size {size} in {joint:part}.</source><translation>Verwenden Sie für {joint:part} einen Gewindestift der Größe {size}.</translation></message>
<message><source>Use a thicker oil, of grade {new:g} and not {old:g}.</source><translation>Verwenden Sie ein dickeres Öl der Viskositätsklasse {new:g} statt {old:g}.</translation></message>
<message><source>Use an NUP bearing in its place.</source><translation>Verwenden Sie stattdessen ein Lager der Bauform NUP.</translation></message>
<message><source>Use an oil whose base is {new:term}, not {old:term}.</source><translation>Verwenden Sie ein anderes Grundöl: {new:term} statt {old:term}.</translation></message>
<message><source>Use an oil with the scuffing stage {new:g}, not {old:g}.</source><translation>Verwenden Sie ein Öl mit der Schadenskraftstufe {new:g} statt {old:g}.</translation></message>
<message><source>Use fewer planets.</source><translation>Verwenden Sie weniger Planetenräder.</translation></message>
<message><source>Use one of: {choices}.</source><translation>Zur Wahl stehen: {choices}.</translation></message>
<message><source>Use the duty cycle of the analysis</source><translation>Lastkollektiv der Analyse verwenden</translation></message>
<message><source>Use type {designation} for {parts:parts}. It measures {bore:g mm} × {outside:g mm} × {width:g mm}.</source><translation>Verwenden Sie für {parts:parts} den Typ {designation}. Er misst {bore:g mm} × {outside:g mm} × {width:g mm}.</translation></message>
<message><source>Used</source><translation>Auslastung</translation></message>
<message><source>V-belt</source><translation>Keilriemen</translation></message>
<message><source>VDI 2736-2 eq. 10</source><translation>VDI 2736-2 Gl. 10</translation></message>
<message><source>VDI 2736-2 eq. 10, without K_A, and without the notch if the plastic is ductile</source><translation>VDI 2736-2 Gl. 10, ohne K_A, bei zähem Kunststoff auch ohne Kerbe</translation></message>
<message><source>VDI 2736-2 eq. 13</source><translation>VDI 2736-2 Gl. 13</translation></message>
<message><source>VDI 2736-2 eq. 14</source><translation>VDI 2736-2 Gl. 14</translation></message>
<message><source>VDI 2736-2 eq. 17</source><translation>VDI 2736-2 Gl. 17</translation></message>
<message><source>VDI 2736-2 eq. 19</source><translation>VDI 2736-2 Gl. 19</translation></message>
<message><source>VDI 2736-2 eq. 20</source><translation>VDI 2736-2 Gl. 20</translation></message>
<message><source>VDI 2736-2 eq. 22</source><translation>VDI 2736-2 Gl. 22</translation></message>
<message><source>VDI 2736-2 eq. 7</source><translation>VDI 2736-2 Gl. 7</translation></message>
<message><source>VDI 2736-2 eq. 8</source><translation>VDI 2736-2 Gl. 8</translation></message>
<message><source>VDI 2736-2 eq. 9</source><translation>VDI 2736-2 Gl. 9</translation></message>
<message><source>VDI 2736-2 eq. 9 as an estimate, but no more than in still air</source><translation>VDI 2736-2 Gl. 9 als Schätzwert, aber nicht mehr als in ruhender Luft</translation></message>
<message><source>VDI 2736-2 or GearLoad's line, at the root temperature</source><translation>VDI 2736-2 oder Linie von GearLoad, bei Zahnfußtemperatur</translation></message>
<message><source>VDI 2736-2, at the flank temperature</source><translation>VDI 2736-2, bei Flankentemperatur</translation></message>
<message><source>VDI 2736-2: 0.1 to 0.2 modules</source><translation>VDI 2736-2: 0,1 bis 0,2 Moduln</translation></message>
<message><source>VDI 2736-2: 2 for its own curves</source><translation>VDI 2736-2: 2 für die Kurven der Richtlinie</translation></message>
<message><source>VDI 2736-2: 2 for its own curves; 1.3 for the shear of a worm wheel; 1 for the line of the other plastics, which is a lower bound</source><translation>VDI 2736-2: 2 für die Kurven der Richtlinie; 1,3 für das Abscheren am Schneckenrad; 1 für die Linie der übrigen Kunststoffe, die eine untere Grenze ist</translation></message>
<message><source>VDI 2736-2: R / A; 0 in open air, about 0.06 / area in m² when closed</source><translation>VDI 2736-2: R / A; offen 0, geschlossen etwa 0,06 / Fläche in m²</translation></message>
<message><source>VDI 2736-3, with K_A</source><translation>VDI 2736-3, mit K_A</translation></message>
<message><source>VDI 2736-3, without K_A</source><translation>VDI 2736-3, ohne K_A</translation></message>
<message><source>VDI 2736-3: at the worm's tips, or else at the reference circle</source><translation>VDI 2736-3: an den Zahnköpfen der Schnecke, sonst am Teilkreis</translation></message>
<message><source>VDI 2736-3: the load with K_A, on the whole teeth in contact</source><translation>VDI 2736-3: die Last mit K_A, auf den ganzen Zähnen im Eingriff</translation></message>
<message><source>Value</source><translation>Wert</translation></message>
<message><source>Verdict</source><translation>Ergebnis</translation></message>
<message><source>Verdict by</source><translation>Ergebnis nach</translation></message>
<message><source>Verdict method</source><translation>Verfahren für Ergebnis</translation></message>
<message><source>Viscosity when warm, cSt</source><translation>Betriebsviskosität, cSt</translation></message>
<message><source>Volume of both blanks</source><translation>Volumen beider Radkörper</translation></message>
<message><source>Von Mises stress</source><translation>Von-Mises-Spannung</translation></message>
<message><source>WPILib and ReCalc</source><translation>WPILib und ReCalc</translation></message>
<message><source>Walls of printed gears</source><translation>Wände gedruckter Zahnräder</translation></message>
<message><source>Warning</source><translation>Warnung</translation></message>
<message><source>Warnings</source><translation>Warnungen</translation></message>
<message><source>Weakest links</source><translation>Schwachstellen</translation></message>
<message><source>Weakest parts</source><translation>Schwächste Teile</translation></message>
<message><source>Weakest parts, in % of their limit</source><translation>Schwächste Teile, in % ihrer Grenze</translation></message>
<message><source>Weakest spot</source><translation>Schwächste Stelle</translation></message>
<message><source>Weakest: {notch}, {mode:term} safety {safety}</source><translation>Schwächste Stelle: {notch}, Sicherheit {safety} ({mode:term})</translation></message>
<message><source>Web page (*.html)</source><translation>Webseite (*.html)</translation></message>
<message><source>What the answer depends on</source><translation>Wovon das Ergebnis abhängt</translation></message>
<message><source>What to do</source><translation>Was zu tun ist</translation></message>
<message><source>What to do next</source><translation>Nächste Schritte</translation></message>
<message><source>What to mend</source><translation>Was zu beheben ist</translation></message>
<message><source>What would hold?</source><translation>Was würde halten?</translation></message>
<message><source>What {joint:part} carries is an estimate. It fails the drive above {margin:.3g} times that torque.</source><translation>Was {joint:part} überträgt, ist ein Schätzwert. Über dem {margin:.3g}-Fachen dieses Drehmoments lautet das Ergebnis des Getriebes 'hält nicht'.</translation></message>
<message><source>Wheel</source><translation>Rad</translation></message>
<message><source>Whether it breaks was not checked.</source><translation>Ob es bricht, wurde nicht geprüft.</translation></message>
<message><source>Why no method applies</source><translation>Warum kein Verfahren anwendbar ist</translation></message>
<message><source>Why they differ: {reasons}.</source><translation>Gründe für die Unterschiede: {reasons}.</translation></message>
<message><source>Widen all their faces in the same proportion.</source><translation>Vergrößern Sie alle ihre Zahnbreiten im selben Verhältnis.</translation></message>
<message><source>Width</source><translation>Breite</translation></message>
<message><source>Width, mm</source><translation>Breite, mm</translation></message>
<message><source>Will your gears hold?</source><translation>Halten Ihre Zahnräder?</translation></message>
<message><source>With '{alternative}' instead, it would carry far more.</source><translation>Mit '{alternative}' würde das Getriebe weit mehr übertragen.</translation></message>
<message><source>With '{alternative}' instead, it would carry {factor:.1f} times as much.</source><translation>Mit '{alternative}' würde das Getriebe {factor:.1f}-mal so viel übertragen.</translation></message>
<message><source>With '{alternative}' instead, it would carry {percent:.0f} % less.</source><translation>Mit '{alternative}' würde das Getriebe {percent:.0f} % weniger übertragen.</translation></message>
<message><source>With '{alternative}' instead, it would carry {percent:.0f} % more.</source><translation>Mit '{alternative}' würde das Getriebe {percent:.0f} % mehr übertragen.</translation></message>
<message><source>With each tooth, the driven gear runs ahead and falls back by {error:.2g mm}, or {share:.2g} % of a pitch.</source><translation>Bei jedem Zahn eilt das getriebene Rad um {error:.2g mm} vor und fällt wieder zurück. Das sind {share:.2g} % einer Teilung.</translation></message>
<message><source>With equal spacing, the set can have {counts:list or}.</source><translation>Bei gleichmäßiger Teilung kann der Satz {counts:list or} haben.</translation></message>
<message><source>With profile shifts of {first:.4g} and {second:.4g}, the teeth are too thin to mesh at any centre distance.</source><translation>Mit Profilverschiebungen von {first:.4g} und {second:.4g} sind die Zähne bei jedem Achsabstand zu dünn für einen Eingriff.</translation></message>
<message><source>With the assumed values, the drive carries {share} of the load.</source><translation>Mit den angenommenen Werten trägt das Getriebe {share} der Last.</translation></message>
<message><source>With the smallest pair, {part:part} fails in the model.</source><translation>Mit dem kleinsten Radpaar hält {part:part} im Modell nicht.</translation></message>
<message><source>With these losses the train locks itself. Drive it from its other end.</source><translation>Mit diesen Verlusten ist der Räderzug selbsthemmend. Treiben Sie ihn vom anderen Ende an.</translation></message>
<message><source>With these losses the train locks itself. Raise the efficiencies, or drive it from its other end.</source><translation>Mit diesen Verlusten ist der Räderzug selbsthemmend. Erhöhen Sie die Wirkungsgrade, oder treiben Sie ihn vom anderen Ende an.</translation></message>
<message><source>Within the limits, the strongest pair has {percent} % of the required safety factor.</source><translation>Innerhalb der Grenzen erreicht das tragfähigste Radpaar {percent} % der geforderten Sicherheit.</translation></message>
<message><source>Without a change, the drive carries {allowable} {unit} at the output at this speed.</source><translation>Ohne Änderung trägt das Getriebe bei dieser Drehzahl {allowable} {unit} am Abtrieb.</translation></message>
<message><source>Without a change, the drive carries {allowable} {unit} at this speed.</source><translation>Ohne Änderung trägt das Getriebe bei dieser Drehzahl {allowable} {unit}.</translation></message>
<message><source>Without a cutter radius (r_c), AGMA 2003 takes K_x as 1, which is on the safe side.</source><translation>Ohne Messerkopfradius (r_c) wird K_x nach AGMA 2003 gleich 1 gesetzt. Das liegt auf der sicheren Seite.</translation></message>
<message><source>Without a peak torque, shafts are checked against yield at the running load with its shocks.</source><translation>Ohne Spitzendrehmoment werden Wellen bei der Betriebslast samt Stößen gegen Fließen geprüft.</translation></message>
<message><source>Without early wear, it carries only {carried}.</source><translation>Ohne vorzeitigen Verschleiß trägt das Getriebe nur {carried}.</translation></message>
<message><source>Without {labels:list}, no gears are left in mesh.</source><translation>Ohne {labels:list} sind keine Zahnräder mehr im Eingriff.</translation></message>
<message><source>Worm</source><translation>Schnecke</translation></message>
<message><source>Worm drive</source><translation>Schneckengetriebe</translation></message>
<message><source>Worm wheel</source><translation>Schneckenrad</translation></message>
<message><source>Worm wheels</source><translation>Schneckenräder</translation></message>
<message><source>Worst case</source><translation>Ungünstigster Fall</translation></message>
<message><source>Write it as in {example}.</source><translation>Schreiben Sie z. B. {example}.</translation></message>
<message><source>Write this number with the signs of your language: 12,345.6</source><translation>12 345,6</translation></message>
<message><source>Wrong centre distance</source><translation>Falscher Achsabstand</translation></message>
<message><source>Wrong cone angle</source><translation>Falscher Kegelwinkel</translation></message>
<message><source>Wrong hand of the helix</source><translation>Falsche Steigungsrichtung</translation></message>
<message><source>Wrong spacing of the planets</source><translation>Falsche Verteilung der Planetenräder</translation></message>
<message><source>Xb</source><translation>Xb</translation></message>
<message><source>Xc</source><translation>Xc</translation></message>
<message><source>Y_y times the strength, lowered for warmth and for upright layers</source><translation>Y_y mal Festigkeit, abgemindert für Wärme und für stehende Schichten</translation></message>
<message><source>Yield safety</source><translation>Sicherheit Fließen</translation></message>
<message><source>Young's modulus of the hub</source><translation>Elastizitätsmodul der Nabe</translation></message>
<message><source>Young's modulus of the shaft</source><translation>Elastizitätsmodul der Welle</translation></message>
<message><source>Your own materials</source><translation>Eigene Werkstoffe</translation></message>
<message><source>Your own values for factors</source><translation>Eigene Werte für Faktoren</translation></message>
<message><source>`basic_rack` gives the depth of the teeth.</source><translation>`basic_rack` legt die Zahnhöhe fest.</translation></message>
<message><source>`bought` for {name} has no effect, because no part of that name has gears.</source><translation>`bought` für {name} hat keine Wirkung, weil kein Teil dieses Namens Zahnräder hat.</translation></message>
<message><source>`bought` has no effect, because only one pair is rated.</source><translation>`bought` hat keine Wirkung, weil nur ein Radpaar nachgerechnet wird.</translation></message>
<message><source>`bought` leaves out no gear of {label:label}, because each of them meshes with a gear outside it.</source><translation>`bought` lässt kein Zahnrad von {label:label} aus, weil jedes mit einem Zahnrad außerhalb dieses Teils im Eingriff ist.</translation></message>
<message><source>`coupling_at` sets another place.</source><translation>`coupling_at` legt eine andere Stelle fest.</translation></message>
<message><source>`coupling_at` sets the place of a coupling.</source><translation>`coupling_at` legt die Stelle einer Kupplung fest.</translation></message>
<message><source>`efficiency` has no effect, because the loss of a worm or crossed pair follows from its friction. Give `friction_angle` instead.</source><translation>`efficiency` hat keine Wirkung, weil der Verlust eines Schnecken- oder Schraubradpaars aus seiner Reibung folgt. Geben Sie stattdessen `friction_angle` an.</translation></message>
<message><source>`enclosure` must be 1, 2, 3 or 4.</source><translation>`enclosure` muss 1, 2, 3 oder 4 sein.</translation></message>
<message><source>`files` needs the path of a file, or a list of paths.</source><translation>`files` braucht den Pfad einer Datei oder eine Liste von Pfaden.</translation></message>
<message><source>`gearload materials` lists the known names.</source><translation>`gearload materials` listet die bekannten Namen auf.</translation></message>
<message><source>`hardness` gives {hardness:g} {scale}.</source><translation>`hardness` ergibt {hardness:g} {scale}.</translation></message>
<message><source>`load_sharing` has no effect, because the drive has no planets that share a load.</source><translation>`load_sharing` hat keine Wirkung, weil das Getriebe keine Planetenräder hat, die sich eine Last teilen.</translation></message>
<message><source>`material` has no effect, because every gear has another material of its own.</source><translation>`material` hat keine Wirkung, weil jedes Zahnrad einen anderen, eigenen Werkstoff hat.</translation></message>
<message><source>`meshes_with` sets that direction. Place the gear with `at` to choose it yourself.</source><translation>`meshes_with` legt diese Richtung fest. Platzieren Sie das Zahnrad mit `at`, um sie selbst zu wählen.</translation></message>
<message><source>`oil` has no effect, because the lubrication is '{given:term}'.</source><translation>`oil` hat keine Wirkung, weil die Schmierung '{given:term}' ist.</translation></message>
<message><source>`pairs` needs a list in which each entry has the names of two gears.</source><translation>`pairs` braucht eine Liste, in der jeder Eintrag die Namen zweier Zahnräder enthält.</translation></message>
<message><source>`reliability` has no effect, because it is for bearings, and the drive has none.</source><translation>`reliability` hat keine Wirkung, weil der Wert für Lager gilt und das Getriebe keine hat.</translation></message>
<message><source>`removed_meshes` for {gears:parts} has no effect, because the model has no such mesh.</source><translation>`removed_meshes` für {gears:parts} hat keine Wirkung, weil das Modell keinen solchen Eingriff enthält.</translation></message>
<message><source>`shaft_data` for {gear:part} has no effect, because its shaft is not read from the model, and has no `steps`.</source><translation>`shaft_data` für {gear:part} hat keine Wirkung, weil die Welle nicht aus dem Modell gelesen wird und keine `steps` hat.</translation></message>
<message><source>`shaft_material` has no effect, because every shaft has its own material in `shaft_data`.</source><translation>`shaft_material` hat keine Wirkung, weil jede Welle in `shaft_data` einen eigenen Werkstoff hat.</translation></message>
<message><source>`shaft_material` has no effect, because no shaft is read from the model, and `shaft_data` gives no `steps`.</source><translation>`shaft_material` hat keine Wirkung, weil keine Welle aus dem Modell gelesen wird und `shaft_data` keine `steps` angibt.</translation></message>
<message><source>`towards` has to be at a right angle to the axis of the gear.</source><translation>`towards` muss rechtwinklig zur Achse des Zahnrads stehen.</translation></message>
<message><source>`towards` of a chain or belt has to be a direction.</source><translation>`towards` einer Kette oder eines Riemens muss eine Richtung sein.</translation></message>
<message><source>`what_would_hold` needs the results of a rating.</source><translation>`what_would_hold` braucht die Ergebnisse einer Nachrechnung.</translation></message>
<message><source>`{input}` for {gear:part} has no effect, because that gear is not in this analysis.</source><translation>`{input}` für {gear:part} hat keine Wirkung, weil dieses Zahnrad nicht zu dieser Analyse gehört.</translation></message>
<message><source>`{input}` for {gears:parts} has no effect, because this analysis has no such mesh.</source><translation>`{input}` für {gears:parts} hat keine Wirkung, weil diese Analyse keinen solchen Eingriff enthält.</translation></message>
<message><source>`{key}` ({place}) has no effect.</source><translation>`{key}` ({place}) hat keine Wirkung.</translation></message>
<message><source>`{key}` has no effect.</source><translation>`{key}` hat keine Wirkung.</translation></message>
<message><source>`{key}` names {gear:part}, which is not connected to {driver:part}.</source><translation>`{key}` nennt {gear:part}, aber dieses Zahnrad ist nicht mit {driver:part} verbunden.</translation></message>
<message><source>`{key}` of the material '{name}' has no effect.</source><translation>`{key}` des Werkstoffs '{name}' hat keine Wirkung.</translation></message>
<message><source>`{key}` of {owner} has no effect.</source><translation>`{key}` von {owner} hat keine Wirkung.</translation></message>
<message><source>`{used_key}` already sets their friction.</source><translation>`{used_key}` legt ihre Reibung bereits fest.</translation></message>
<message><source>a Geneva wheel</source><translation>ein Malteserkreuz</translation></message>
<message><source>a `current_limit` needs the `stall_current` of this motor. For a stepper, that is its rated current.</source><translation>`current_limit` erfordert `stall_current` dieses Motors. Bei einem Schrittmotor ist das sein Nennstrom.</translation></message>
<message><source>a cautious share, because bare aluminium wears quickly</source><translation>ein vorsichtiger Anteil, da unbeschichtetes Aluminium schnell verschleißt</translation></message>
<message><source>a commercial enclosed unit</source><translation>handelsübliches geschlossenes Getriebe</translation></message>
<message><source>a core of 240 HB</source><translation>ein Kern mit 240 HB</translation></message>
<message><source>a core of 270 HB</source><translation>ein Kern mit 270 HB</translation></message>
<message><source>a crown gear</source><translation>ein Kronenrad</translation></message>
<message><source>a crusher, press or excavator</source><translation>ein Brecher, eine Presse oder ein Bagger</translation></message>
<message><source>a current</source><translation>eine Stromstärke</translation></message>
<message><source>a cycloidal reducer</source><translation>ein Zykloidgetriebe</translation></message>
<message><source>a departure from method B; 0 turns it off</source><translation>eine Abweichung von Verfahren B; 0 schaltet sie ab</translation></message>
<message><source>a direction cannot be [0, 0, 0].</source><translation>Eine Richtung kann nicht [0, 0, 0] sein.</translation></message>
<message><source>a face width of {measured:.4g mm}, not {stated:.4g mm}</source><translation>eine Zahnbreite von {measured:.4g mm} statt {stated:.4g mm}</translation></message>
<message><source>a fan, generator or evenly loaded conveyor</source><translation>ein Lüfter, Generator oder gleichmäßig beladener Förderer</translation></message>
<message><source>a force</source><translation>eine Kraft</translation></message>
<message><source>a gear cannot be placed from itself. Name another gear.</source><translation>Ein Zahnrad kann nicht relativ zu sich selbst platziert werden. Nennen Sie ein anderes Zahnrad.</translation></message>
<message><source>a gear has from {least} to {most} teeth, as in {{from: 14, to: 30}}.</source><translation>Ein Zahnrad hat {least} bis {most} Zähne, z. B. {{from: 14, to: 30}}.</translation></message>
<message><source>a gear is listed twice.</source><translation>ein Zahnrad ist doppelt aufgeführt.</translation></message>
<message><source>a ground worm</source><translation>eine geschliffene Schnecke</translation></message>
<message><source>a guide value</source><translation>ein Richtwert</translation></message>
<message><source>a hexagon's diameter is measured across its corners. You can leave it out.</source><translation>Der Durchmesser eines Sechskants wird über Eck gemessen. Sie können ihn weglassen.</translation></message>
<message><source>a hypoid gear</source><translation>ein Hypoidrad</translation></message>
<message><source>a joint has 1 or 2 flats or set screws.</source><translation>Eine Nabenverbindung hat 1 oder 2 Abflachungen oder Gewindestifte.</translation></message>
<message><source>a key has to be plain text.</source><translation>Ein Schlüssel muss einfacher Text sein.</translation></message>
<message><source>a key is not listed under `joints`. Give the shaft its `steps`, and a `keyway` under its `notches`.</source><translation>Eine Passfeder steht nicht unter `joints`. Geben Sie für die Welle `steps` an und unter `notches` ein `keyway`.</translation></message>
<message><source>a length</source><translation>eine Länge</translation></message>
<message><source>a linear speed</source><translation>eine Geschwindigkeit</translation></message>
<message><source>a machine tool, hoist or gear pump</source><translation>eine Werkzeugmaschine, ein Hebezeug oder eine Zahnradpumpe</translation></message>
<message><source>a measure of the frictional heat</source><translation>ein Maß für die Reibungswärme</translation></message>
<message><source>a mesh has two gears.</source><translation>zu einem Eingriff gehören zwei Zahnräder.</translation></message>
<message><source>a mesh is listed twice. Give all its factors in one entry.</source><translation>ein Eingriff ist doppelt aufgeführt. Geben Sie alle seine Faktoren in einem Eintrag an.</translation></message>
<message><source>a metal that the tables do not list</source><translation>ein Metall, das nicht in den Tabellen steht</translation></message>
<message><source>a mixer, saw or piston pump</source><translation>ein Mischer, eine Säge oder eine Kolbenpumpe</translation></message>
<message><source>a motor about 115 mm long</source><translation>ein Motor von etwa 115 mm Länge</translation></message>
<message><source>a motor about 35 mm long</source><translation>ein Motor von etwa 35 mm Länge</translation></message>
<message><source>a number</source><translation>eine Zahl</translation></message>
<message><source>a number of cycles</source><translation>eine Lastspielzahl</translation></message>
<message><source>a number of years</source><translation>eine Anzahl von Jahren</translation></message>
<message><source>a pause without load does no damage, so leave this case out. The shares and the `life` then count only the time under load.</source><translation>Eine Pause ohne Last schädigt nicht, lassen Sie diesen Lastfall daher weg. Die Anteile und `life` zählen dann nur die Zeit unter Last.</translation></message>
<message><source>a pitch</source><translation>eine Teilung</translation></message>
<message><source>a plain number is in mm, and {length:g} mm is very much. Give its unit, such as µm.</source><translation>Eine Zahl ohne Einheit gilt in mm, und {length:g} mm ist sehr viel. Geben Sie die Einheit an, z. B. µm.</translation></message>
<message><source>a planet's speed is relative to its carrier</source><translation>die Drehzahl eines Planetenrads gilt relativ zum Planetenträger</translation></message>
<message><source>a power</source><translation>eine Leistung</translation></message>
<message><source>a precision enclosed unit</source><translation>geschlossenes Präzisionsgetriebe</translation></message>
<message><source>a pressure angle of {measured:.4g °}, not {stated:.4g °}</source><translation>Eingriffswinkel {measured:.4g °} statt {stated:.4g °}</translation></message>
<message><source>a profile shift of {measured:.3g}, not {stated:.3g}</source><translation>Profilverschiebung {measured:.3g} statt {stated:.3g}</translation></message>
<message><source>a quantity may have at most {most} characters.</source><translation>Eine Größenangabe darf höchstens {most} Zeichen haben.</translation></message>
<message><source>a rack has no shaft, so it has no bearings. Its guides carry the mesh forces.</source><translation>Eine Zahnstange hat keine Welle und daher keine Lager. Ihre Führungen nehmen die Zahnkräfte auf.</translation></message>
<message><source>a rack has no shaft.</source><translation>eine Zahnstange hat keine Welle.</translation></message>
<message><source>a rack or a worm cannot be a sector.</source><translation>eine Zahnstange oder eine Schnecke kann kein Zahnsegment sein.</translation></message>
<message><source>a roughness</source><translation>eine Rautiefe</translation></message>
<message><source>a sector needs at least one tooth, which spans {pitch:.4g °} on a gear of {teeth} teeth. Give a larger angle.</source><translation>Ein Segment braucht mindestens einen Zahn; bei {teeth} Zähnen umfasst dieser {pitch:.4g °}. Geben Sie einen größeren Winkel an.</translation></message>
<message><source>a shaft has 1 to {most} keyways at one place.</source><translation>Eine Welle hat an einer Stelle 1 bis {most} Passfedernuten.</translation></message>
<message><source>a share</source><translation>ein Anteil</translation></message>
<message><source>a share of the yield stress, and at least S</source><translation>ein Anteil der Streckgrenze, mindestens S</translation></message>
<message><source>a sixth of Rz, which follows from the accuracy</source><translation>ein Sechstel von Rz, das aus der Verzahnungsqualität folgt</translation></message>
<message><source>a soft grease into which the gear dips</source><translation>Fließfett, in das das Zahnrad eintaucht</translation></message>
<message><source>a speed</source><translation>eine Drehzahl</translation></message>
<message><source>a spline has at least 2 teeth.</source><translation>Eine Profilwelle hat mindestens 2 Zähne.</translation></message>
<message><source>a spur pair has no helix angle. Give kind: helical.</source><translation>Ein geradverzahntes Radpaar hat keinen Schrägungswinkel. Geben Sie kind: helical an.</translation></message>
<message><source>a stepper has a `holding_torque`, and any other motor has a `stall_torque` and a `free_speed`. Give only one kind.</source><translation>Ein Schrittmotor hat `holding_torque`, jeder andere Motor hat `stall_torque` und `free_speed`. Geben Sie nur eine Art an.</translation></message>
<message><source>a stress</source><translation>eine Spannung</translation></message>
<message><source>a temperature</source><translation>eine Temperatur</translation></message>
<message><source>a throat with a diameter of {diameter:.5g mm}</source><translation>eine Kehle mit einem Durchmesser von {diameter:.5g mm}</translation></message>
<message><source>a time</source><translation>eine Zeit</translation></message>
<message><source>a timing pulley</source><translation>eine Zahnriemenscheibe</translation></message>
<message><source>a torque</source><translation>ein Drehmoment</translation></message>
<message><source>a usual figure for natural convection and radiation, recalled</source><translation>üblicher Wert für freie Konvektion und Strahlung, aus dem Gedächtnis</translation></message>
<message><source>a viscosity</source><translation>eine Viskosität</translation></message>
<message><source>a worm has from 1 to {most} starts, as in [1, 2, 4].</source><translation>Eine Schnecke hat eine Gangzahl von 1 bis {most}, z. B. [1, 2, 4].</translation></message>
<message><source>a worm of {diameter:mm} pitch diameter</source><translation>eine Schnecke mit {diameter:mm} Mittenkreisdurchmesser</translation></message>
<message><source>a worm touches a spur gear at a point: {share:.0%} of the usual length, which no source confirms</source><translation>eine Schnecke berührt ein geradverzahntes Stirnrad in einem Punkt: {share:.0%} der üblichen Länge, was keine Quelle bestätigt</translation></message>
<message><source>about</source><translation>etwa</translation></message>
<message><source>above</source><translation>über</translation></message>
<message><source>accuracy</source><translation>Genauigkeit</translation></message>
<message><source>accuracy grade</source><translation>Verzahnungsqualität</translation></message>
<message><source>accuracy number</source><translation>Qualitätszahl</translation></message>
<message><source>accurate</source><translation>genau</translation></message>
<message><source>acetal</source><translation>Acetal</translation></message>
<message><source>acetal, Delrin, POM-C, POM-H, polyacetal, polyoxymethylene, acetal copolymer, acetal homopolymer, Delrin 100, Delrin 150, Delrin 500, Duracon, Hostaform, Celcon, Ultraform, Ertacetal, Tecaform, POM copolymer, POM homopolymer</source><translation>acetal, Delrin, POM-C, POM-H, polyacetal, polyoxymethylene, acetal copolymer, acetal homopolymer, Delrin 100, Delrin 150, Delrin 500, Duracon, Hostaform, Celcon, Ultraform, Ertacetal, Tecaform, POM copolymer, POM homopolymer</translation></message>
<message><source>acetal, moulded or machined</source><translation>Acetal, spritzgegossen oder spanend bearbeitet</translation></message>
<message><source>addendum</source><translation>Kopfhöhe</translation></message>
<message><source>aged to T6, with bare flanks</source><translation>ausgehärtet auf T6, mit unbeschichteten Flanken</translation></message>
<message><source>agreed between maker and customer</source><translation>zwischen Hersteller und Kunde vereinbart</translation></message>
<message><source>alignment</source><translation>Ausrichtung</translation></message>
<message><source>alike</source><translation>ähnlich</translation></message>
<message><source>all gears</source><translation>alle Zahnräder</translation></message>
<message><source>all gears of this train</source><translation>alle Zahnräder dieses Räderzugs</translation></message>
<message><source>all {count} planets</source><translation>alle {count} Planetenräder</translation></message>
<message><source>allowable amplitude</source><translation>ertragbare Amplitude</translation></message>
<message><source>allowable amplitude in bending</source><translation>ertragbare Amplitude bei Biegung</translation></message>
<message><source>allowable amplitude in tension</source><translation>ertragbare Amplitude bei Zug/Druck</translation></message>
<message><source>allowable amplitude in torsion</source><translation>ertragbare Amplitude bei Torsion</translation></message>
<message><source>allowable bending stress</source><translation>zulässige Biegespannung</translation></message>
<message><source>allowable bending stress number</source><translation>Festigkeitskennwert der Biegespannung</translation></message>
<message><source>allowable bending stress of bronze</source><translation>zulässige Biegespannung der Bronze</translation></message>
<message><source>allowable contact stress number</source><translation>Festigkeitskennwert der Flankenpressung</translation></message>
<message><source>allowable deflection at a gear</source><translation>zulässige Durchbiegung an einem Zahnrad</translation></message>
<message><source>allowable deflection of the worm</source><translation>zulässige Durchbiegung der Schnecke</translation></message>
<message><source>allowable load characteristic of a worm wheel</source><translation>zulässiger Belastungskennwert eines Schneckenrads</translation></message>
<message><source>allowable pressure</source><translation>zulässige Pressung</translation></message>
<message><source>allowable pressure in the hub</source><translation>zulässige Pressung in der Nabe</translation></message>
<message><source>allowable pressure in the shaft</source><translation>zulässige Pressung in der Welle</translation></message>
<message><source>allowable pressure times speed</source><translation>zulässiger pv-Wert</translation></message>
<message><source>allowable shear stress in the pin</source><translation>zulässige Scherspannung im Querstift</translation></message>
<message><source>allowable sliding speed</source><translation>zulässige Gleitgeschwindigkeit</translation></message>
<message><source>allowable slope at a bearing</source><translation>zulässige Neigung an einem Lager</translation></message>
<message><source>allowable slope at a gear or a bearing</source><translation>zulässige Neigung an einem Zahnrad oder Lager</translation></message>
<message><source>allowable static tangential force</source><translation>zulässige statische Umfangskraft</translation></message>
<message><source>allowable static tooth load of the flank</source><translation>zulässige statische Zahnkraft für die Flanke</translation></message>
<message><source>allowable static tooth load of the root</source><translation>zulässige statische Zahnkraft für den Zahnfuß</translation></message>
<message><source>allowable static torque of the flank</source><translation>zulässiges statisches Drehmoment für die Flanke</translation></message>
<message><source>allowable static torque of the root</source><translation>zulässiges statisches Drehmoment für den Zahnfuß</translation></message>
<message><source>allowable tangential force</source><translation>zulässige Umfangskraft</translation></message>
<message><source>allowable tangential load for bending</source><translation>zulässige Umfangskraft für Biegung</translation></message>
<message><source>allowable tangential load for wear</source><translation>zulässige Umfangskraft für Verschleiß</translation></message>
<message><source>allowable thrust</source><translation>zulässige Axialkraft</translation></message>
<message><source>allowable tip deflection</source><translation>zulässige Zahnkopfverformung</translation></message>
<message><source>allowable tooth load for strength</source><translation>zulässige Zahnkraft für Festigkeit</translation></message>
<message><source>allowable tooth load for wear</source><translation>zulässige Zahnkraft für Verschleiß</translation></message>
<message><source>allowable torque for strength</source><translation>zulässiges Drehmoment für Festigkeit</translation></message>
<message><source>allowable torque for wear</source><translation>zulässiges Drehmoment für Verschleiß</translation></message>
<message><source>allowable twist of a shaft</source><translation>zulässige Verdrehung einer Welle</translation></message>
<message><source>allowable wear</source><translation>zulässiger Verschleiß</translation></message>
<message><source>allowance for the modifications of helical flanks</source><translation>Zuschlag für die Flankenmodifikationen der Schrägverzahnung</translation></message>
<message><source>alloy</source><translation>legiert</translation></message>
<message><source>alloy Eh</source><translation>Eh (legiert)</translation></message>
<message><source>alloy IF</source><translation>IF (legiert)</translation></message>
<message><source>alloy V</source><translation>V (legiert)</translation></message>
<message><source>alloy steel</source><translation>legierter Stahl</translation></message>
<message><source>alloy steel for induction hardening</source><translation>legierter Stahl zum Induktionshärten</translation></message>
<message><source>alloy steel with induction- or flame-hardened teeth, roots included</source><translation>legierter Stahl mit induktions- oder flammgehärteten Zähnen, einschließlich Zahnfuß</translation></message>
<message><source>alloy steel, flame hardened</source><translation>legierter Stahl, flammgehärtet</translation></message>
<message><source>alloy steel, through-hardened steel, 42CrMo4, 42CrMoS4, 1.7225, 1.7227, 42CrMo, 42CD4, 50CrMo4, 1.7228, 4140, 4140H, 4142, 4145, 4150, G41400, SCM440, SCM440H, SCM445, EN19, EN19T, 708M40, 708M40T, 709M40, 709M40T, EN24, EN24T, 817M40, 817M40T</source><translation>alloy steel, through-hardened steel, 42CrMo4, 42CrMoS4, 1.7225, 1.7227, 42CrMo, 42CD4, 50CrMo4, 1.7228, 4140, 4140H, 4142, 4145, 4150, G41400, SCM440, SCM440H, SCM445, EN19, EN19T, 708M40, 708M40T, 709M40, 709M40T, EN24, EN24T, 817M40, 817M40T</translation></message>
<message><source>alpha</source><translation>alpha</translation></message>
<message><source>also save a report to this .html, .csv, .json or .txt file</source><translation>zusätzlich einen Bericht in dieser .html-, .csv-, .json- oder .txt-Datei speichern</translation></message>
<message><source>alu</source><translation>alu</translation></message>
<message><source>aluminium</source><translation>Aluminium</translation></message>
<message><source>aluminium 6061</source><translation>Aluminium 6061</translation></message>
<message><source>aluminium 6082</source><translation>Aluminium 6082</translation></message>
<message><source>aluminium 7075</source><translation>Aluminium 7075</translation></message>
<message><source>aluminium alloy</source><translation>Aluminiumlegierung</translation></message>
<message><source>aluminium bronze</source><translation>Aluminiumbronze</translation></message>
<message><source>aluminium, 6061, 6061-T6, 6061-T651, 6061-T6511, A6061, A6061-T6, AlMg1SiCu, 3.3211</source><translation>aluminium, 6061, 6061-T6, 6061-T651, 6061-T6511, A6061, A6061-T6, AlMg1SiCu, 3.3211</translation></message>
<message><source>ambient temperature</source><translation>Umgebungstemperatur</translation></message>
<message><source>an adhesive lubricant on open gears, or grease</source><translation>Haftschmierstoff bei offenen Getrieben oder Fett</translation></message>
<message><source>an angle</source><translation>ein Winkel</translation></message>
<message><source>an electric motor or turbine</source><translation>ein Elektromotor oder eine Turbine</translation></message>
<message><source>an engine with one cylinder</source><translation>ein Einzylindermotor</translation></message>
<message><source>an engine with several cylinders</source><translation>ein Mehrzylindermotor</translation></message>
<message><source>an estimate from rolling the teeth</source><translation>Schätzwert aus dem Abwälzen der Zähne</translation></message>
<message><source>an estimate: 1 % less for each kelvin above 20 °C</source><translation>Schätzwert: 1 % weniger je Kelvin über 20 °C</translation></message>
<message><source>an estimate: Tufnol's figure for a keyway in laminate</source><translation>Schätzwert: Angabe von Tufnol für eine Passfedernut in Schichtpressstoff</translation></message>
<message><source>an extra precision enclosed unit</source><translation>geschlossenes Hochpräzisionsgetriebe</translation></message>
<message><source>an oil spray</source><translation>Öleinspritzschmierung</translation></message>
<message><source>an ordinary gearbox</source><translation>ein gewöhnliches Getriebe</translation></message>
<message><source>an unnamed moulded engineering plastic</source><translation>ein nicht benannter technischer Spritzgusskunststoff</translation></message>
<message><source>and {count} more</source><translation>und {count} weitere</translation></message>
<message><source>angle of the load on the tooth</source><translation>Kraftangriffswinkel am Zahn</translation></message>
<message><source>angular contact</source><translation>Schrägkugellager</translation></message>
<message><source>another name for K_A</source><translation>anderer Name für K_A</translation></message>
<message><source>another name for K_B</source><translation>anderer Name für K_B</translation></message>
<message><source>another name for K_H</source><translation>anderer Name für K_H</translation></message>
<message><source>another name for K_He</source><translation>anderer Name für K_He</translation></message>
<message><source>another name for K_Hma</source><translation>anderer Name für K_Hma</translation></message>
<message><source>another name for K_Hmc</source><translation>anderer Name für K_Hmc</translation></message>
<message><source>another name for K_Hpf</source><translation>anderer Name für K_Hpf</translation></message>
<message><source>another name for K_Hpm</source><translation>anderer Name für K_Hpm</translation></message>
<message><source>another name for K_O</source><translation>anderer Name für K_O</translation></message>
<message><source>another name for K_s</source><translation>anderer Name für K_s</translation></message>
<message><source>another name for K_v</source><translation>anderer Name für K_v</translation></message>
<message><source>another name for Y_J</source><translation>anderer Name für Y_J</translation></message>
<message><source>another name for Y_Z</source><translation>anderer Name für Y_Z</translation></message>
<message><source>another name for Y_theta</source><translation>anderer Name für Y_theta</translation></message>
<message><source>another name for Z_I</source><translation>anderer Name für Z_I</translation></message>
<message><source>another name for Z_R</source><translation>anderer Name für Z_R</translation></message>
<message><source>another name for Z_W</source><translation>anderer Name für Z_W</translation></message>
<message><source>another name for sigma_FP</source><translation>anderer Name für sigma_FP</translation></message>
<message><source>another name for sigma_HP</source><translation>anderer Name für sigma_HP</translation></message>
<message><source>any bearing that takes the place of an unsuitable one</source><translation>ein etwaiger Ersatz für ein ungeeignetes Lager</translation></message>
<message><source>any bending of the shaft, or any bearing, as only a torque is given</source><translation>die Biegung der Welle und die Lager (nur ein Drehmoment ist angegeben)</translation></message>
<message><source>any joint in the hub of {gears:parts or}</source><translation>eine etwaige Nabenverbindung von {gears:parts or}</translation></message>
<message><source>application factor</source><translation>Anwendungsfaktor</translation></message>
<message><source>approach factor</source><translation>Eingriffsfaktor</translation></message>
<message><source>area</source><translation>Fläche</translation></message>
<message><source>argument {name}: {message}</source><translation>Argument {name}: {message}</translation></message>
<message><source>as drawn</source><translation>wie gezeichnet</translation></message>
<message><source>as for all shafts</source><translation>wie für alle Wellen</translation></message>
<message><source>as in the standard that lends its strengths</source><translation>wie in der Norm, aus der die Festigkeiten stammen</translation></message>
<message><source>as modelled</source><translation>wie modelliert</translation></message>
<message><source>as placed</source><translation>wie platziert</translation></message>
<message><source>as the load</source><translation>wie die Last</translation></message>
<message><source>as the other gears</source><translation>wie die anderen Zahnräder</translation></message>
<message><source>at driver</source><translation>Antrieb</translation></message>
<message><source>at mid-face</source><translation>in der Mitte der Zahnbreite</translation></message>
<message><source>at output</source><translation>Abtrieb</translation></message>
<message><source>at rack</source><translation>Zahnstange</translation></message>
<message><source>at rest</source><translation>im Stillstand</translation></message>
<message><source>at the mean circle</source><translation>am mittleren Teilkreis</translation></message>
<message><source>at the operating pitch circle</source><translation>am Betriebswälzkreis</translation></message>
<message><source>at the outer end of the shared face</source><translation>am äußeren Ende der gemeinsamen Zahnbreite</translation></message>
<message><source>at the outer pitch circle</source><translation>am äußeren Teilkreis</translation></message>
<message><source>at the reference circle</source><translation>am Teilkreis</translation></message>
<message><source>at the reference circle, or at the mean diameter of a bevel gear</source><translation>am Teilkreis, beim Kegelrad am mittleren Durchmesser</translation></message>
<message><source>at {distance:mm}</source><translation>bei {distance:mm}</translation></message>
<message><source>austenitic</source><translation>austenitisch</translation></message>
<message><source>austenitic, annealed</source><translation>austenitisch, geglüht</translation></message>
<message><source>average</source><translation>durchschnittlich</translation></message>
<message><source>axial</source><translation>axial</translation></message>
<message><source>axial contact ratio</source><translation>Sprungüberdeckung</translation></message>
<message><source>axial factor</source><translation>Axialfaktor</translation></message>
<message><source>axial force</source><translation>Axialkraft</translation></message>
<message><source>axial load with shocks</source><translation>Axiallast mit Stößen</translation></message>
<message><source>axial module</source><translation>Axialmodul</translation></message>
<message><source>axial pitch</source><translation>Axialteilung</translation></message>
<message><source>back to back</source><translation>O-Anordnung</translation></message>
<message><source>backlash</source><translation>Flankenspiel</translation></message>
<message><source>backlash gained from the centre distance</source><translation>zusätzliches Flankenspiel durch den Achsabstand</translation></message>
<message><source>bad</source><translation>bad</translation></message>
<message><source>ball</source><translation>Kugellager</translation></message>
<message><source>bare aluminium wears quickly, so its flanks are held to the load of mild steel</source><translation>unbeschichtetes Aluminium verschleißt schnell, daher ist die Flankenlast auf die von kohlenstoffarmem Stahl begrenzt</translation></message>
<message><source>base helix angle</source><translation>Grundschrägungswinkel</translation></message>
<message><source>base of an oil</source><translation>Grundöl</translation></message>
<message><source>base pitch deviation</source><translation>Eingriffsteilungsabweichung</translation></message>
<message><source>base pitch deviation after running in</source><translation>Eingriffsteilungsabweichung nach dem Einlaufen</translation></message>
<message><source>basic coefficient of friction</source><translation>Grundreibungszahl</translation></message>
<message><source>basic intensity of wear</source><translation>Bezugsverschleißintensität</translation></message>
<message><source>bearing</source><translation>Lager</translation></message>
<message><source>bearing height</source><translation>tragende Höhe</translation></message>
<message><source>bearing length</source><translation>tragende Länge</translation></message>
<message><source>bearing life</source><translation>Lagerlebensdauer</translation></message>
<message><source>bearing of the model</source><translation>Lager des Modells</translation></message>
<message><source>bearing type</source><translation>Lagerbauart</translation></message>
<message><source>bearings: the shaft has no bearing '{name}' in the model. Give its `at`.</source><translation>bearings: Die Welle hat im Modell kein Lager '{name}'. Geben Sie dafür `at` an.</translation></message>
<message><source>below</source><translation>unter</translation></message>
<message><source>bending</source><translation>Biegung</translation></message>
<message><source>bending and torque both rise</source><translation>Biegung und Drehmoment steigen</translation></message>
<message><source>bending arm</source><translation>Biegehebelarm</translation></message>
<message><source>bending fatigue limit</source><translation>Zahnfuß-Dauerfestigkeit</translation></message>
<message><source>bending moment</source><translation>Biegemoment</translation></message>
<message><source>bending stress factor</source><translation>Biegespannungsfaktor</translation></message>
<message><source>bending stress limit</source><translation>Biege-Grenzfestigkeit</translation></message>
<message><source>bending stress number</source><translation>Kennwert der Biegespannung</translation></message>
<message><source>bending stress of the tooth as a beam</source><translation>Biegespannung des Zahns als Balken</translation></message>
<message><source>beta</source><translation>beta</translation></message>
<message><source>bevel</source><translation>Kegelrad</translation></message>
<message><source>bevel factor for taper and overhang</source><translation>Kegelradfaktor für Verjüngung und fliegende Lagerung</translation></message>
<message><source>bevel gear factor</source><translation>Kegelradfaktor</translation></message>
<message><source>bevel gears are overhung where no bearings are given</source><translation>Kegelräder sind fliegend gelagert, wo keine Lager angegeben sind</translation></message>
<message><source>bevel spiral angle factor</source><translation>Kegelrad-Spiralwinkelfaktor</translation></message>
<message><source>black malleable iron (EN-GJMB-550-4)</source><translation>schwarzer Temperguss (EN-GJMB-550-4)</translation></message>
<message><source>bore</source><translation>Bohrung</translation></message>
<message><source>bore of the bush</source><translation>Bohrung der Gleitbuchse</translation></message>
<message><source>boston</source><translation>boston</translation></message>
<message><source>both gears</source><translation>beide Zahnräder</translation></message>
<message><source>both gears lie outside their bearings</source><translation>beide Zahnräder sind fliegend gelagert</translation></message>
<message><source>both gears of this train</source><translation>beide Zahnräder dieses Räderzugs</translation></message>
<message><source>both overhung</source><translation>beide fliegend gelagert</translation></message>
<message><source>both straddled</source><translation>beide beidseitig gelagert</translation></message>
<message><source>boundary elements</source><translation>Randelemente</translation></message>
<message><source>boundary elements, on the real body</source><translation>Randelemente, am wirklichen Radkörper</translation></message>
<message><source>brass</source><translation>Messing</translation></message>
<message><source>breakage by one overload</source><translation>Gewaltbruch</translation></message>
<message><source>breaking stress of the root as a multiple of the strength</source><translation>Bruchspannung des Zahnfußes als Vielfaches der Festigkeit</translation></message>
<message><source>brittle</source><translation>spröde</translation></message>
<message><source>bronze</source><translation>Bronze</translation></message>
<message><source>bronze, sand-cast phosphor bronze, tin bronze, PB1, PB2, CuSn12, CuSn12-C, CC483K, 2.1052, CuSn11P, C90700, SAE 65, CAC502, CAC502A, PBC2, CuSn12-C-GS, G-CuSn12, CuSn12Ni2-C-GS, G-CuSn12Ni</source><translation>bronze, sand-cast phosphor bronze, tin bronze, PB1, PB2, CuSn12, CuSn12-C, CC483K, 2.1052, CuSn11P, C90700, SAE 65, CAC502, CAC502A, PBC2, CuSn12-C-GS, G-CuSn12, CuSn12Ni2-C-GS, G-CuSn12Ni</translation></message>
<message><source>bronzes</source><translation>Bronzen</translation></message>
<message><source>bulk temperature</source><translation>Massentemperatur</translation></message>
<message><source>bush</source><translation>Gleitbuchse</translation></message>
<message><source>bush material</source><translation>Werkstoff der Gleitbuchse</translation></message>
<message><source>bushes</source><translation>Gleitbuchsen</translation></message>
<message><source>by default the basic rack's root radius, as far as it fits</source><translation>ohne Angabe der Fußrundungsradius des Bezugsprofils, soweit er passt</translation></message>
<message><source>by default the relief that running in gives</source><translation>ohne Angabe die Rücknahme, die durch Einlaufen entsteht</translation></message>
<message><source>cannot run</source><translation>ist nicht lauffähig</translation></message>
<message><source>carbon</source><translation>Kohle</translation></message>
<message><source>carbon Eh</source><translation>Eh (unlegiert)</translation></message>
<message><source>carbon IF</source><translation>IF (unlegiert)</translation></message>
<message><source>carbon St</source><translation>St (unlegiert)</translation></message>
<message><source>carbon V</source><translation>V (unlegiert)</translation></message>
<message><source>carbon steel</source><translation>Kohlenstoffstahl</translation></message>
<message><source>carburised</source><translation>aufgekohlt</translation></message>
<message><source>carburised (659M15, EN39, 18CrNiMo7-6)</source><translation>aufgekohlt (659M15, EN39, 18CrNiMo7-6)</translation></message>
<message><source>carburised steel</source><translation>aufgekohlter Stahl</translation></message>
<message><source>carburised, a steel for worms</source><translation>aufgekohlt, ein Stahl für Schnecken</translation></message>
<message><source>carburized</source><translation>aufgekohlt</translation></message>
<message><source>carburized steel, carburised steel, hardened steel, 16MnCr5, 16MnCrS5, 1.7131, 1.7139, 20MnCr5, 20MnCrS5, 1.7147, 1.7149, 20NiCrMo2, 20NiCrMo2-2, 21NiCrMo2, 1.6523, 18CrMo4, 1.7243, 15CrNi6, 1.5919, 20CrMnTi, 4320, 4620, 5115, 5120, 8617, 8620, 8620H, G86200, SCM415, SCM415H, SCM420, SCM420H, SCr420, SNC415, SNCM220, SNCM420, 590M17, 665M17, 805M20, EN34, EN353, EN362, 18CrMoS4, 1.7244</source><translation>carburized steel, carburised steel, hardened steel, 16MnCr5, 16MnCrS5, 1.7131, 1.7139, 20MnCr5, 20MnCrS5, 1.7147, 1.7149, 20NiCrMo2, 20NiCrMo2-2, 21NiCrMo2, 1.6523, 18CrMo4, 1.7243, 15CrNi6, 1.5919, 20CrMnTi, 4320, 4620, 5115, 5120, 8617, 8620, 8620H, G86200, SCM415, SCM415H, SCM420, SCM420H, SCr420, SNC415, SNCM220, SNCM420, 590M17, 665M17, 805M20, EN34, EN353, EN362, 18CrMoS4, 1.7244</translation></message>
<message><source>carrier</source><translation>Planetenträger</translation></message>
<message><source>carrier of {gear}</source><translation>Planetenträger von {gear}</translation></message>
<message><source>carrying face width of the wheel</source><translation>tragende Zahnbreite des Rads</translation></message>
<message><source>case</source><translation>Fall</translation></message>
<message><source>case hardened</source><translation>einsatzgehärtet</translation></message>
<message><source>case hardened and ground</source><translation>einsatzgehärtet und geschliffen</translation></message>
<message><source>case-hardened 3.5 Ni steel</source><translation>einsatzgehärteter Stahl mit 3,5 % Ni</translation></message>
<message><source>case-hardened 3.5 NiCr steel</source><translation>einsatzgehärteter NiCr-Stahl mit 3,5 % Ni</translation></message>
<message><source>case-hardened 5 Ni steel</source><translation>einsatzgehärteter Stahl mit 5 % Ni</translation></message>
<message><source>case-hardened carbon steel</source><translation>einsatzgehärteter Kohlenstoffstahl</translation></message>
<message><source>case-hardened high NiCr steel</source><translation>einsatzgehärteter NiCr-Stahl mit hohem Ni-Gehalt</translation></message>
<message><source>case-hardened steel</source><translation>einsatzgehärteter Stahl</translation></message>
<message><source>case-hardening</source><translation>Einsatzstahl</translation></message>
<message><source>cast</source><translation>gegossen</translation></message>
<message><source>cast (CuAl10Fe5Ni5)</source><translation>gegossen (CuAl10Fe5Ni5)</translation></message>
<message><source>cast PA6</source><translation>Guss-PA6</translation></message>
<message><source>cast St</source><translation>St (Stahlguss)</translation></message>
<message><source>cast V</source><translation>V (Stahlguss)</translation></message>
<message><source>cast iron</source><translation>Gusseisen</translation></message>
<message><source>cast iron 100</source><translation>Gusseisen 100</translation></message>
<message><source>cast iron 150</source><translation>Gusseisen 150</translation></message>
<message><source>cast nylon</source><translation>Gusspolyamid</translation></message>
<message><source>cast nylon 6 (PA6-G, MC901), running dry</source><translation>Gusspolyamid 6 (PA6-G, MC901), im Trockenlauf</translation></message>
<message><source>cast steel</source><translation>Stahlguss</translation></message>
<message><source>casting</source><translation>Gussart</translation></message>
<message><source>castings</source><translation>Gussarten</translation></message>
<message><source>caution for the root</source><translation>Vorsichtsfaktor für den Zahnfuß</translation></message>
<message><source>cautious</source><translation>vorsichtig</translation></message>
<message><source>ccw</source><translation>linksdrehend</translation></message>
<message><source>cells</source><translation>Zellen</translation></message>
<message><source>centre distance</source><translation>Achsabstand</translation></message>
<message><source>centre distance without backlash</source><translation>Achsabstand ohne Flankenspiel</translation></message>
<message><source>centrifugal phosphor bronze</source><translation>Phosphorbronze (Schleuderguss)</translation></message>
<message><source>centrifugal tin bronze</source><translation>Zinnbronze (Schleuderguss)</translation></message>
<message><source>centrifugally cast</source><translation>Schleuderguss</translation></message>
<message><source>centrifugally cast, with nickel (CuSn12Ni2)</source><translation>Schleuderguss, mit Nickel (CuSn12Ni2)</translation></message>
<message><source>centrifugally cast, without nickel (CuSn12)</source><translation>Schleuderguss, ohne Nickel (CuSn12)</translation></message>
<message><source>certainty</source><translation>Gewissheit</translation></message>
<message><source>chain</source><translation>Kette</translation></message>
<message><source>character</source><translation>Merkmal</translation></message>
<message><source>checks only bending, shares the load between teeth, and has factors for mounting, accuracy and shocks</source><translation>prüft nur die Zahnfußbiegung, verteilt die Last auf die Zähne und hat Faktoren für Lagerung, Verzahnungsqualität und Stöße</translation></message>
<message><source>checks only bending, with the whole load on the tip of one tooth and a large reduction for speed</source><translation>prüft nur die Zahnfußbiegung, mit der ganzen Last am Kopf eines Zahns und einem großen Abschlag für die Geschwindigkeit</translation></message>
<message><source>checks only scuffing, from the mean temperature of the flanks</source><translation>prüft nur das Fressen, anhand der mittleren Flankentemperatur</translation></message>
<message><source>checks pitting and bending by American practice, with I and J from the real tooth shape</source><translation>prüft Grübchenbildung und Biegung nach amerikanischer Praxis, mit I und J aus der tatsächlichen Zahnform</translation></message>
<message><source>checks pitting and bending from the real tooth shape, with factors for accuracy, shaft bending and life</source><translation>prüft Grübchenbildung und Zahnfußbiegung anhand der wirklichen Zahnform, mit Faktoren für Verzahnungsqualität, Wellenbiegung und Lebensdauer</translation></message>
<message><source>checks pitting and bending of bevel gears on their virtual cylindrical gears, with factors for accuracy, mounting and life</source><translation>prüft Grübchenbildung und Biegung von Kegelrädern an ihren Ersatzstirnrädern, mit Faktoren für Qualität, Lagerung und Lebensdauer</translation></message>
<message><source>checks pitting and bending of bevel gears, with geometry factors from AGMA's charts or from the user</source><translation>prüft Grübchenbildung und Biegung von Kegelrädern, mit Geometriefaktoren aus den AGMA-Diagrammen oder vom Benutzer</translation></message>
<message><source>checks pitting, wear, root, deflection and temperature of a worm pair in its oil, and gives lives</source><translation>prüft Grübchenbildung, Verschleiß, Zahnfuß, Durchbiegung und Temperatur eines Schneckenradsatzes in seinem Öl und nennt Lebensdauern</translation></message>
<message><source>checks plastic teeth for breakage, wear, deflection and heat, at the temperature that they reach under the load</source><translation>prüft Kunststoffzähne auf Bruch, Verschleiß, Verformung und Erwärmung, bei der Temperatur, die sie unter Last erreichen</translation></message>
<message><source>checks wear and bending of a bronze wheel on a hardened worm, with a service factor for shocks and hours</source><translation>prüft Verschleiß und Biegung eines Bronzerads an einer gehärteten Schnecke, mit einem Betriebsfaktor für Stöße und Laufzeit</translation></message>
<message><source>checks wear and strength from tables, with no allowance for shock or misalignment</source><translation>prüft Verschleiß und Festigkeit nach Tabellen, ohne Zuschlag für Stöße oder Fluchtungsfehler</translation></message>
<message><source>checks wear and strength from tables, with no allowance for shock or mounting</source><translation>prüft Verschleiß und Festigkeit nach Tabellen, ohne Zuschlag für Stöße oder Lagerung</translation></message>
<message><source>checks wear and strength of worm and wheel</source><translation>prüft Verschleiß und Festigkeit von Schnecke und Rad</translation></message>
<message><source>chill cast</source><translation>Kokillenguss</translation></message>
<message><source>chill-cast phosphor bronze</source><translation>Phosphorbronze (Kokillenguss)</translation></message>
<message><source>circular pitch</source><translation>Teilung</translation></message>
<message><source>class 20</source><translation>Klasse 20</translation></message>
<message><source>class 30</source><translation>Klasse 30</translation></message>
<message><source>class 40</source><translation>Klasse 40</translation></message>
<message><source>classes</source><translation>Klassen</translation></message>
<message><source>cleanliness</source><translation>Sauberkeit</translation></message>
<message><source>coarse</source><translation>grob</translation></message>
<message><source>coefficient</source><translation>Beiwert</translation></message>
<message><source>coefficient of friction</source><translation>Reibungszahl</translation></message>
<message><source>coefficient of friction of printed teeth</source><translation>Reibungszahl gedruckter Zähne</translation></message>
<message><source>cold drawn</source><translation>kaltgezogen</translation></message>
<message><source>cold rolled</source><translation>kaltgewalzt</translation></message>
<message><source>cold-drawn C45</source><translation>C45 kaltgezogen</translation></message>
<message><source>columns</source><translation>Spalten</translation></message>
<message><source>compliance of hub and shaft</source><translation>Nachgiebigkeit von Nabe und Welle</translation></message>
<message><source>computed</source><translation>berechnet</translation></message>
<message><source>condition</source><translation>Bedingung</translation></message>
<message><source>conditions</source><translation>Bedingungen</translation></message>
<message><source>cone distance</source><translation>Teilkegellänge</translation></message>
<message><source>constant</source><translation>konstant</translation></message>
<message><source>constant of the dynamic factor</source><translation>Konstante des Dynamikfaktors</translation></message>
<message><source>constant of the lubricant factor</source><translation>Konstante des Schmierstofffaktors</translation></message>
<message><source>constant of the pinion's position</source><translation>Konstante der Ritzellage</translation></message>
<message><source>constant of the roughness factor</source><translation>Konstante des Rauheitsfaktors</translation></message>
<message><source>constants</source><translation>Konstanten</translation></message>
<message><source>contact fatigue limit</source><translation>Grübchen-Dauerfestigkeit</translation></message>
<message><source>contact ratio factor</source><translation>Überdeckungsfaktor</translation></message>
<message><source>contact ratio in the normal section</source><translation>Profilüberdeckung im Normalschnitt</translation></message>
<message><source>contact stress</source><translation>Flankenpressung</translation></message>
<message><source>contact stress number</source><translation>Kennwert der Flankenpressung</translation></message>
<message><source>contamination factor</source><translation>Verunreinigungsbeiwert</translation></message>
<message><source>continuous</source><translation>Dauerbetrieb</translation></message>
<message><source>core hardness</source><translation>Kernhärte</translation></message>
<message><source>core hardness HB</source><translation>Kernhärte HB</translation></message>
<message><source>corrected teeth have a profile shift of 0.5. Give `corrected` or `profile_shift`.</source><translation>Korrigierte Zähne haben eine Profilverschiebung von 0,5. Geben Sie `corrected` oder `profile_shift` an.</translation></message>
<message><source>coupling</source><translation>Kupplung</translation></message>
<message><source>critical speed</source><translation>kritische Drehzahl</translation></message>
<message><source>cross hole</source><translation>Querbohrung</translation></message>
<message><source>crowned</source><translation>ballig</translation></message>
<message><source>crowning</source><translation>Balligkeit</translation></message>
<message><source>crowning factor</source><translation>Balligkeitsfaktor</translation></message>
<message><source>csv</source><translation>csv</translation></message>
<message><source>current limit</source><translation>Stromgrenze</translation></message>
<message><source>curve of the mesh alignment</source><translation>Kurve für die Ausrichtung des Eingriffs</translation></message>
<message><source>cut</source><translation>spanend gefertigt</translation></message>
<message><source>cutter diameter</source><translation>Messerkopfdurchmesser</translation></message>
<message><source>cutter diameter factor</source><translation>Messerkopffaktor</translation></message>
<message><source>cutter radius</source><translation>Messerkopfradius</translation></message>
<message><source>cw</source><translation>rechtsdrehend</translation></message>
<message><source>cycles</source><translation>Zyklen</translation></message>
<message><source>cylindrical</source><translation>zylindrisch</translation></message>
<message><source>daily</source><translation>täglich</translation></message>
<message><source>damage per hour in all other cases</source><translation>Schädigung je Stunde in allen anderen Lastfällen</translation></message>
<message><source>dedendum</source><translation>Fußhöhe</translation></message>
<message><source>default</source><translation>Vorgabe</translation></message>
<message><source>default of the method</source><translation>Vorgabe des Verfahrens</translation></message>
<message><source>deflection</source><translation>Durchbiegung</translation></message>
<message><source>deflection of the worm</source><translation>Durchbiegung der Schnecke</translation></message>
<message><source>deg</source><translation>Grad</translation></message>
<message><source>delta</source><translation>delta</translation></message>
<message><source>density of the oil at 15 °C</source><translation>Dichte des Öls bei 15 °C</translation></message>
<message><source>dent</source><translation>Eindrückung</translation></message>
<message><source>denting</source><translation>Eindrückung</translation></message>
<message><source>derived</source><translation>abgeleitet</translation></message>
<message><source>designation</source><translation>Kurzzeichen</translation></message>
<message><source>designations</source><translation>Kurzzeichen</translation></message>
<message><source>deviation that counts under the static load</source><translation>wirksame Abweichung bei statischer Last</translation></message>
<message><source>diameter</source><translation>Durchmesser</translation></message>
<message><source>diameter at the heat treatment</source><translation>Durchmesser bei der Wärmebehandlung</translation></message>
<message><source>diameter beside the notch</source><translation>Durchmesser neben der Kerbe</translation></message>
<message><source>diameter of the pin</source><translation>Durchmesser des Querstifts</translation></message>
<message><source>diameter of the pinion's shaft</source><translation>Durchmesser der Ritzelwelle</translation></message>
<message><source>diameter of the section</source><translation>Durchmesser des Querschnitts</translation></message>
<message><source>diameter of the shaft</source><translation>Durchmesser der Welle</translation></message>
<message><source>diameter quotient</source><translation>Formzahl der Schnecke</translation></message>
<message><source>diametral pitch</source><translation>Diametral Pitch</translation></message>
<message><source>diametral pitch {pitch}</source><translation>Diametral Pitch {pitch}</translation></message>
<message><source>dip</source><translation>Tauchschmierung</translation></message>
<message><source>distance from the mesh to the first bearing of the worm</source><translation>Abstand vom Eingriff zum ersten Lager der Schnecke</translation></message>
<message><source>distance from the mesh to the second bearing of the worm</source><translation>Abstand vom Eingriff zum zweiten Lager der Schnecke</translation></message>
<message><source>double-helical</source><translation>doppelschrägverzahnt</translation></message>
<message><source>drawn cup</source><translation>Nadelhülse</translation></message>
<message><source>driver</source><translation>treibendes Rad</translation></message>
<message><source>driver: a rack has no torque or rpm. Name its pinion as the driver, which gives the same loads.</source><translation>driver: Eine Zahnstange hat weder Drehmoment noch Drehzahl. Nennen Sie ihr Ritzel als treibendes Rad. Das ergibt dieselben Lasten.</translation></message>
<message><source>driver: {driver:part} stands still, so it cannot drive.</source><translation>driver: {driver:part} steht still und kann daher nicht antreiben.</translation></message>
<message><source>driver: {drivers:parts} are not in one train. Rate each train on its own.</source><translation>driver: {drivers:Parts} liegen nicht im selben Räderzug. Rechnen Sie jeden Räderzug einzeln nach.</translation></message>
<message><source>dry</source><translation>trocken</translation></message>
<message><source>ductile</source><translation>duktil</translation></message>
<message><source>ductile iron</source><translation>Sphäroguss</translation></message>
<message><source>ductile iron 120-90-02</source><translation>Sphäroguss 120-90-02</translation></message>
<message><source>ductile iron 400</source><translation>Sphäroguss 400</translation></message>
<message><source>ductile iron 400 is allowed 0.33</source><translation>für Sphäroguss 400 ist 0,33 zulässig</translation></message>
<message><source>ductile iron 400 is allowed 0.85</source><translation>für Sphäroguss 400 ist 0,85 zulässig</translation></message>
<message><source>ductile iron 600</source><translation>Sphäroguss 600</translation></message>
<message><source>ductile iron 700</source><translation>Sphäroguss 700</translation></message>
<message><source>ductile iron 80-55-06</source><translation>Sphäroguss 80-55-06</translation></message>
<message><source>durability</source><translation>Haltbarkeit</translation></message>
<message><source>duty_cycle.{case}: give the power or the torque.</source><translation>duty_cycle.{case}: Geben Sie die Leistung oder das Drehmoment an.</translation></message>
<message><source>dynamic factor</source><translation>Dynamikfaktor</translation></message>
<message><source>dynamic factor of perfect teeth above resonance</source><translation>Dynamikfaktor abweichungsfreier Zähne oberhalb der Resonanz</translation></message>
<message><source>dynamic load factor</source><translation>Dynamikfaktor</translation></message>
<message><source>dynamic load rating</source><translation>dynamische Tragzahl</translation></message>
<message><source>dynamic viscosity at the wheel's temperature</source><translation>dynamische Viskosität bei der Temperatur des Rads</translation></message>
<message><source>each gear lies between its bearings</source><translation>jedes Zahnrad liegt zwischen seinen Lagern</translation></message>
<message><source>effective face width</source><translation>wirksame Zahnbreite</translation></message>
<message><source>efficiency</source><translation>Wirkungsgrad</translation></message>
<message><source>efficiency of the mesh when the worm drives</source><translation>Verzahnungswirkungsgrad bei treibender Schnecke</translation></message>
<message><source>efficiency of the whole gearbox</source><translation>Gesamtwirkungsgrad des Getriebes</translation></message>
<message><source>efficiency when the wheel drives</source><translation>Wirkungsgrad bei treibendem Rad</translation></message>
<message><source>efficiency when the worm drives</source><translation>Wirkungsgrad bei treibender Schnecke</translation></message>
<message><source>efw</source><translation>efw</translation></message>
<message><source>elastic coefficient</source><translation>Elastizitätskoeffizient</translation></message>
<message><source>elasticity factor</source><translation>Elastizitätsfaktor</translation></message>
<message><source>enclosure</source><translation>Gehäuseart</translation></message>
<message><source>equilibrium</source><translation>Gleichgewicht</translation></message>
<message><source>equilibrium, without clearance or friction</source><translation>Gleichgewicht, ohne Spiel und Reibung</translation></message>
<message><source>equivalent load</source><translation>äquivalente Belastung</translation></message>
<message><source>equivalent load in the case '{case}'</source><translation>äquivalente Belastung im Lastfall '{case}'</translation></message>
<message><source>equivalent mean stress</source><translation>Vergleichsmittelspannung</translation></message>
<message><source>equivalent number of teeth</source><translation>Ersatzzähnezahl</translation></message>
<message><source>equivalent static load</source><translation>statische äquivalente Belastung</translation></message>
<message><source>error</source><translation>Fehler</translation></message>
<message><source>eta</source><translation>eta</translation></message>
<message><source>expected an array of plain numbers.</source><translation>Erwartet wird ein Array aus reinen Zahlen.</translation></message>
<message><source>expected keys with values, as in {key: value}.</source><translation>Erwartet werden Schlüssel mit Werten, z. B. {key: value}.</translation></message>
<message><source>expected one value here.</source><translation>Hier wird ein einzelner Wert erwartet.</translation></message>
<message><source>expected three values, [x, y, z].</source><translation>Erwartet werden drei Werte, [x, y, z].</translation></message>
<message><source>exponent</source><translation>Exponent</translation></message>
<message><source>exponent of the dynamic factor</source><translation>Exponent des Dynamikfaktors</translation></message>
<message><source>exponent of the face load factor</source><translation>Exponent des Breitenfaktors</translation></message>
<message><source>exponent of the load sharing</source><translation>Exponent der Lastaufteilung</translation></message>
<message><source>external</source><translation>außenverzahnt</translation></message>
<message><source>extreme</source><translation>extrem</translation></message>
<message><source>f0 Fa / C0</source><translation>f0 Fa / C0</translation></message>
<message><source>fabric laminate</source><translation>Hartgewebe</translation></message>
<message><source>fabric laminate, which breaks without yielding</source><translation>Hartgewebe, das ohne Fließen bricht</translation></message>
<message><source>fabric-reinforced resin</source><translation>gewebeverstärktes Harz</translation></message>
<message><source>face advance divided by pitch</source><translation>Sprung geteilt durch Teilung</translation></message>
<message><source>face factor</source><translation>Zahnbreitenfaktor</translation></message>
<message><source>face load factor for bending</source><translation>Breitenfaktor (Zahnfuß)</translation></message>
<message><source>face load factor for contact</source><translation>Breitenfaktor (Flanke)</translation></message>
<message><source>face to face</source><translation>X-Anordnung</translation></message>
<message><source>face width</source><translation>Zahnbreite</translation></message>
<message><source>factor for a grooved pin</source><translation>Faktor für einen Kerbstift</translation></message>
<message><source>factor for a second screw</source><translation>Faktor für einen zweiten Gewindestift</translation></message>
<message><source>factor for reversed bending</source><translation>Faktor für Wechselbiegung</translation></message>
<message><source>factor for several mates</source><translation>Faktor für mehrere Gegenräder</translation></message>
<message><source>factor for starts</source><translation>Startfaktor</translation></message>
<message><source>factor for the cooling of the wheel</source><translation>Faktor für die Kühlung des Rads</translation></message>
<message><source>factor for the kind of load</source><translation>Faktor für die Lastart</translation></message>
<message><source>factor for thin walls around sparse infill</source><translation>Faktor für dünne Wände um eine lockere Füllung</translation></message>
<message><source>factor for uneven sharing</source><translation>Faktor für ungleichmäßiges Tragen</translation></message>
<message><source>factor of material and oil for wear</source><translation>Werkstoff-Schmierstofffaktor für Verschleiß</translation></message>
<message><source>factor of the load on the warming</source><translation>Einflussfaktor der Last auf die Erwärmung</translation></message>
<message><source>factor of the oil on the warming</source><translation>Einflussfaktor des Öls auf die Erwärmung</translation></message>
<message><source>factor of the real body</source><translation>Faktor des wirklichen Radkörpers</translation></message>
<message><source>factors</source><translation>Faktoren</translation></message>
<message><source>fails</source><translation>hält nicht</translation></message>
<message><source>fails after {life:life}</source><translation>Ausfall nach: {life:life}</translation></message>
<message><source>family</source><translation>Familie</translation></message>
<message><source>fan</source><translation>Lüfter</translation></message>
<message><source>fan on the worm's shaft</source><translation>Lüfter auf der Schneckenwelle</translation></message>
<message><source>fatigue</source><translation>Ermüdung</translation></message>
<message><source>fatigue load limit</source><translation>Ermüdungsgrenzbelastung</translation></message>
<message><source>fatigue safety</source><translation>Sicherheit gegen Ermüdung</translation></message>
<message><source>fewer than 4 walls</source><translation>weniger als 4 Wände</translation></message>
<message><source>filled PTFE</source><translation>gefülltes PTFE</translation></message>
<message><source>filled nylon</source><translation>faserverstärktes Nylon</translation></message>
<message><source>fillet radius at the chord</source><translation>Fußrundungsradius an der Sehne</translation></message>
<message><source>film parameter for wear</source><translation>Schmierspaltkennwert für Verschleiß</translation></message>
<message><source>find the limit</source><translation>Grenze ermitteln</translation></message>
<message><source>find the smallest pairs that carry a load</source><translation>die kleinsten Radpaare finden, die eine Last übertragen</translation></message>
<message><source>fits</source><translation>passt</translation></message>
<message><source>fitted</source><translation>angepasst</translation></message>
<message><source>flame hardened</source><translation>flammgehärtet</translation></message>
<message><source>flame- or induction-hardened steel of 50 HRC, pattern A</source><translation>flamm- oder induktionsgehärteter Stahl mit 50 HRC, Härtebild A</translation></message>
<message><source>flame- or induction-hardened steel of 50 HRC, pattern B</source><translation>flamm- oder induktionsgehärteter Stahl mit 50 HRC, Härtebild B</translation></message>
<message><source>flame-hardened steel</source><translation>flammgehärteter Stahl</translation></message>
<message><source>flank</source><translation>Flanke</translation></message>
<message><source>flank fatigue strength</source><translation>Zeitwälzfestigkeit der Flanke</translation></message>
<message><source>flank roughness Ra</source><translation>Flankenrauheit Ra</translation></message>
<message><source>flank roughness Rz</source><translation>Rautiefe Rz der Flanke</translation></message>
<message><source>flank temperature</source><translation>Flankentemperatur</translation></message>
<message><source>flanks</source><translation>Flanken</translation></message>
<message><source>flanks that end at a diameter of {tip:.5g mm}, not {stated:.5g mm}</source><translation>Flankenende beim Durchmesser {tip:.5g mm} statt {stated:.5g mm}</translation></message>
<message><source>flat</source><translation>Abflachung</translation></message>
<message><source>flat is assumed</source><translation type="vanished">angenommen: liegend</translation></message>
<message><source>flat{option:unshown}</source><translation>liegend{option:unshown}</translation></message>
<message><source>for a bevel gear, the outer pitch diameter</source><translation>beim Kegelrad der äußere Teilkreisdurchmesser</translation></message>
<message><source>for all checks but that of the temperature</source><translation>für alle Nachweise außer dem der Temperatur</translation></message>
<message><source>for more than one dimension, give a numpy array.</source><translation>Geben Sie für mehr als eine Dimension ein numpy-Array an.</translation></message>
<message><source>form factor</source><translation>Formfaktor</translation></message>
<message><source>form factor in bending</source><translation>Formzahl bei Biegung</translation></message>
<message><source>form factor in tension</source><translation>Formzahl bei Zug/Druck</translation></message>
<message><source>form factor in torsion</source><translation>Formzahl bei Torsion</translation></message>
<message><source>form factor, loaded at the tip</source><translation>Formfaktor bei Kraftangriff am Zahnkopf</translation></message>
<message><source>form factor{of_notch:unshown}</source><translation>Formzahl{of_notch:unshown}</translation></message>
<message><source>found by rolling the teeth: the least play</source><translation>durch Abwälzen der Zähne ermittelt: das kleinste Spiel</translation></message>
<message><source>found by rolling the teeth: the mean number of pairs that touch</source><translation>durch Abwälzen der Zähne ermittelt: die mittlere Zahl der Zahnpaare im Eingriff</translation></message>
<message><source>found by rolling the teeth: the range of the transmission error on the pitch circle</source><translation>durch Abwälzen der Zähne ermittelt: die Spanne der Drehwegabweichung am Wälzkreis</translation></message>
<message><source>found by rolling the teeth; the tooth forces take this angle</source><translation>durch Abwälzen der Zähne ermittelt; die Zahnkräfte wirken unter diesem Winkel</translation></message>
<message><source>fracture</source><translation>Bruch</translation></message>
<message><source>free speed</source><translation>Leerlaufdrehzahl</translation></message>
<message><source>free-cutting (C3604)</source><translation>Automatenmessing (C3604)</translation></message>
<message><source>free-cutting brass, C3604, C360, C36000, 360 brass, CuZn39Pb3, CW614N, 2.0401, CuZn36Pb3, CW603N, CZ121, Ms58</source><translation>free-cutting brass, C3604, C360, C36000, 360 brass, CuZn39Pb3, CW614N, 2.0401, CuZn36Pb3, CW603N, CZ121, Ms58</translation></message>
<message><source>free-cutting steel, C15, C15E, Ck15, 1.0401, 1.1141, 1015, S15C, S15CK, EN32, EN32B, 080M15, 11SMn30, 1.0715, 11SMnPb30, 1.0718, 1215, 12L14, EN1A, 230M07, 3C15, C10, C10E, Ck10, 2C10, 1.0301, 1.1121, S260NC</source><translation>free-cutting steel, C15, C15E, Ck15, 1.0401, 1.1141, 1015, S15C, S15CK, EN32, EN32B, 080M15, 11SMn30, 1.0715, 11SMnPb30, 1.0718, 1215, 12L14, EN1A, 230M07, 3C15, C10, C10E, Ck10, 2C10, 1.0301, 1.1121, S260NC</translation></message>
<message><source>free-machining austenitic (303), annealed</source><translation>austenitischer Automatenstahl (303), geglüht</translation></message>
<message><source>free: {shaft:shaft} would have no gear left that turns it. Fix one gear to that shaft.</source><translation>free: {shaft:Shaft} hätte kein Zahnrad mehr, das die Welle dreht. Verbinden Sie ein Zahnrad fest mit dieser Welle.</translation></message>
<message><source>freecad</source><translation>freecad</translation></message>
<message><source>friction</source><translation>Reibung</translation></message>
<message><source>from 0 to 1</source><translation>von 0 bis 1</translation></message>
<message><source>from rolling the teeth, as a mean over half a pitch</source><translation>aus dem Abwälzen der Zähne, gemittelt über eine halbe Teilung</translation></message>
<message><source>from the accuracy</source><translation>aus der Verzahnungsqualität</translation></message>
<message><source>from the base circles and the centre distance</source><translation>aus den Grundkreisen und dem Achsabstand</translation></message>
<message><source>from the bearings</source><translation>aus der Lagerung</translation></message>
<message><source>from the bearings, or else 0.75 centre distances</source><translation>aus den Lagern, sonst das 0,75-Fache des Achsabstands</translation></message>
<message><source>from the centre distance</source><translation>aus dem Achsabstand</translation></message>
<message><source>from the gears</source><translation>aus den Zahnrädern</translation></message>
<message><source>from the geometry</source><translation>aus der Geometrie</translation></message>
<message><source>from the geometry, as far as both flanks are involutes</source><translation>aus der Geometrie, soweit beide Flanken Evolventen sind</translation></message>
<message><source>from the life</source><translation>aus der Lebensdauer</translation></message>
<message><source>from the load</source><translation>aus der Last</translation></message>
<message><source>from the lubricant</source><translation>aus dem Schmierstoff</translation></message>
<message><source>from the lubrication</source><translation>aus der Schmierung</translation></message>
<message><source>from the material</source><translation>aus dem Werkstoff</translation></message>
<message><source>from the outline</source><translation>aus der Kontur</translation></message>
<message><source>from the outline, without the notch; at least the stress that shears the tooth off</source><translation>aus der Kontur, ohne Kerbe; mindestens die Spannung, die den Zahn abschert</translation></message>
<message><source>from the outlines of the teeth and the centre distance</source><translation>aus den Zahnkonturen und dem Achsabstand</translation></message>
<message><source>from the power flow</source><translation>aus dem Leistungsfluss</translation></message>
<message><source>from the power flow; a planet's speed is relative to its carrier</source><translation>aus dem Leistungsfluss; die Drehzahl eines Planetenrads gilt relativ zum Planetenträger</translation></message>
<message><source>from the real shape of the shafts</source><translation>aus der wirklichen Form der Wellen</translation></message>
<message><source>from the root to the bore</source><translation>vom Zahnfuß bis zur Bohrung</translation></message>
<message><source>from the shocks, by the table of ISO 6336-1</source><translation>aus den Stößen, nach der Tabelle der ISO 6336-1</translation></message>
<message><source>from the tooth proportions</source><translation>aus den Zahnproportionen</translation></message>
<message><source>from the tooth thicknesses and the centre distance</source><translation>aus den Zahndicken und dem Achsabstand</translation></message>
<message><source>from the use</source><translation>aus der Nutzung</translation></message>
<message><source>from the viscosities at 40 °C and 100 °C</source><translation>aus den Viskositäten bei 40 °C und 100 °C</translation></message>
<message><source>from the wheel</source><translation>aus dem Rad</translation></message>
<message><source>from the wheel's teeth</source><translation>aus den Zähnen des Rads</translation></message>
<message><source>from the worm</source><translation>aus der Schnecke</translation></message>
<message><source>from the worm's thread</source><translation>aus dem Schneckengang</translation></message>
<message><source>ft/min</source><translation>ft/min</translation></message>
<message><source>gabrian</source><translation>gabrian</translation></message>
<message><source>gamma</source><translation>gamma</translation></message>
<message><source>gear</source><translation>Zahnrad</translation></message>
<message><source>gear in `free`</source><translation>Zahnrad in `free`</translation></message>
<message><source>gear in {key}</source><translation>Zahnrad in {key}</translation></message>
<message><source>gear or shaft of this train</source><translation>Zahnrad oder Welle dieses Räderzugs</translation></message>
<message><source>gear ratio</source><translation>Zähnezahlverhältnis</translation></message>
<message><source>gear seat</source><translation>Zahnradsitz</translation></message>
<message><source>gearpie</source><translation>gearpie</translation></message>
<message><source>general</source><translation>allgemein</translation></message>
<message><source>generating profile shift</source><translation>Erzeugungs-Profilverschiebung</translation></message>
<message><source>geometric size factor</source><translation>geometrischer Größeneinflussfaktor</translation></message>
<message><source>geometric size factor in bending</source><translation>geometrischer Größeneinflussfaktor bei Biegung</translation></message>
<message><source>geometric size factor in tension</source><translation>geometrischer Größeneinflussfaktor bei Zug/Druck</translation></message>
<message><source>geometric size factor in torsion</source><translation>geometrischer Größeneinflussfaktor bei Torsion</translation></message>
<message><source>geometry factor at the tip of the pinion</source><translation>Geometriefaktor am Zahnkopf des Ritzels</translation></message>
<message><source>geometry factor for bending</source><translation>Geometriefaktor für Biegung</translation></message>
<message><source>geometry factor for friction</source><translation>Geometriefaktor für Reibung</translation></message>
<message><source>geometry factor for pitting</source><translation>Geometriefaktor für Grübchenbildung</translation></message>
<message><source>give 'flat' or 'hexagon', not both.</source><translation>Geben Sie 'flat' oder 'hexagon' an, nicht beides.</translation></message>
<message><source>give 'to' or 'length', not both.</source><translation>Geben Sie 'to' oder 'length' an, nicht beides.</translation></message>
<message><source>give '{first}' or '{second}', not both.</source><translation>Geben Sie '{first}' oder '{second}' an, nicht beides.</translation></message>
<message><source>give 1 if the mean stress stays constant in an overload, or 2 if all stresses rise together.</source><translation>Geben Sie 1 an, wenn die Mittelspannung bei Überlast konstant bleibt, oder 2, wenn alle Spannungen gemeinsam steigen.</translation></message>
<message><source>give `{key}` under the gear or under its `shaft`, not under both.</source><translation>Geben Sie `{key}` unter dem Zahnrad oder unter dessen `shaft` an, nicht unter beiden.</translation></message>
<message><source>give a constant 'force', or the 'kind', 'diameter' and 'towards' of a chain or belt, but not both.</source><translation>Geben Sie eine konstante Kraft mit 'force' an oder 'kind', 'diameter' und 'towards' einer Kette oder eines Riemens, aber nicht beides.</translation></message>
<message><source>give at least one step, as in [{from: -40, to: 40, diameter: 20}].</source><translation>Geben Sie mindestens einen Abschnitt an, z. B. [{from: -40, to: 40, diameter: 20}].</translation></message>
<message><source>give at least one value, or leave the key out.</source><translation>Geben Sie mindestens einen Wert an oder lassen Sie den Schlüssel weg.</translation></message>
<message><source>give its 'gears', or the planets that it 'carries'.</source><translation>Geben Sie die Zahnräder unter 'gears' oder die getragenen Planetenräder unter 'carries' an.</translation></message>
<message><source>give its `speed` or its `output_speed`, here or under `load`.</source><translation>Geben Sie `speed` oder `output_speed` an, hier oder unter `load`.</translation></message>
<message><source>give its position with exactly one of the keys 'at', 'meshes_with' and 'beside'.</source><translation>Geben Sie die Position mit genau einem der Schlüssel 'at', 'meshes_with' und 'beside' an.</translation></message>
<message><source>give material or materials, not both.</source><translation>Geben Sie material oder materials an, nicht beides.</translation></message>
<message><source>give one interference above 0, or the least and the greatest, as in [14 µm, 48 µm].</source><translation>Geben Sie ein Übermaß über 0 an oder das kleinste und das größte, z. B. [14 µm, 48 µm].</translation></message>
<message><source>give one value for all gears, or one for each gear by its name.</source><translation>Geben Sie einen Wert für alle Zahnräder an oder je Zahnrad einen unter dessen Namen.</translation></message>
<message><source>give the 'steps' of the 'shaft', or the 'bearings'.</source><translation>Geben Sie 'steps' unter 'shaft' an oder 'bearings'.</translation></message>
<message><source>give the friction angle or the coefficient, not both.</source><translation>Geben Sie den Reibungswinkel oder die Reibungszahl an, nicht beides.</translation></message>
<message><source>give the generating shift or the backlash, not both.</source><translation>Geben Sie die Erzeugungsprofilverschiebung oder das Flankenspiel an, nicht beides.</translation></message>
<message><source>give the key 'from'. It names a gear on this axis, from which the places on the shaft are measured.</source><translation>Geben Sie den Schlüssel 'from' an. Er nennt ein Zahnrad auf dieser Achse, ab dem die Positionen auf der Welle gemessen werden.</translation></message>
<message><source>give the motor's `name`, its `stall_torque` and `free_speed`, or its `holding_torque`.</source><translation>Geben Sie für den Motor entweder `name` oder `stall_torque` und `free_speed` oder `holding_torque` an.</translation></message>
<message><source>give the {first} or the {second}, not both.</source><translation>Geben Sie {first} oder {second} an, nicht beides.</translation></message>
<message><source>give this key at the top or under 'shaft', not in both places.</source><translation>Geben Sie diesen Schlüssel auf oberster Ebene oder unter 'shaft' an, nicht an beiden Stellen.</translation></message>
<message><source>give {first} or {second}, not both.</source><translation>Geben Sie {first} oder {second} an, nicht beides.</translation></message>
<message><source>given as e_C</source><translation>als e_C angegeben</translation></message>
<message><source>given by the user</source><translation>vom Benutzer angegeben</translation></message>
<message><source>gleason</source><translation>Gleason</translation></message>
<message><source>good</source><translation>good</translation></message>
<message><source>grade</source><translation>Qualität</translation></message>
<message><source>grade of the steel</source><translation>Güteklasse des Stahls</translation></message>
<message><source>grades</source><translation>Sorten</translation></message>
<message><source>grease</source><translation>Fett</translation></message>
<message><source>greatest backlash of HPC's gears</source><translation>größtes Flankenspiel der HPC-Zahnräder</translation></message>
<message><source>greatest interference</source><translation>Höchstübermaß</translation></message>
<message><source>greatest tension as a multiple of F_t / (b m_n)</source><translation>größte Zugspannung als Vielfaches von F_t / (b m_n)</translation></message>
<message><source>greatest tension of this tooth on a solid blank</source><translation>größte Zugspannung dieses Zahns auf einem vollen Radkörper</translation></message>
<message><source>greatest transverse pressure angle</source><translation>größter Stirneingriffswinkel</translation></message>
<message><source>grey cast iron</source><translation>Grauguss</translation></message>
<message><source>grey iron</source><translation>Grauguss</translation></message>
<message><source>grey iron (EN-GJL-250), as cast</source><translation>Grauguss (EN-GJL-250), Gusszustand</translation></message>
<message><source>grey iron of class 30</source><translation>Grauguss der Klasse 30</translation></message>
<message><source>grey iron of class 40</source><translation>Grauguss der Klasse 40</translation></message>
<message><source>grey iron, gray iron, grey cast iron, gray cast iron, EN-GJL-200, GG-20, 0.6020, EN-JL1030, FC200, A48 class 30, Iron Generic</source><translation>grey iron, gray iron, grey cast iron, gray cast iron, EN-GJL-200, GG-20, 0.6020, EN-JL1030, FC200, A48 class 30, Iron Generic</translation></message>
<message><source>groove</source><translation>Nut</translation></message>
<message><source>ground</source><translation>geschliffen</translation></message>
<message><source>ground and inspected</source><translation>geschliffen und geprüft</translation></message>
<message><source>ground or lapped</source><translation>geschliffen oder geläppt</translation></message>
<message><source>groups</source><translation>Gruppen</translation></message>
<message><source>guide values for shafts</source><translation>Richtwerte für Wellen</translation></message>
<message><source>half of the 12 MPa at which test gears of PA66 lasted two million cycles</source><translation>die Hälfte der 12 MPa, bei denen Prüfzahnräder aus PA66 zwei Millionen Lastwechsel hielten</translation></message>
<message><source>half of the height of a square key</source><translation>halbe Höhe einer quadratischen Passfeder</translation></message>
<message><source>half of the thickness shift, less half of the backlash</source><translation>die halbe Zahndickenänderung abzüglich des halben Flankenspiels</translation></message>
<message><source>half-hard AlMg3</source><translation>AlMg3 halbhart</translation></message>
<message><source>halved</source><translation>halbiert</translation></message>
<message><source>handbook</source><translation>Handbuch</translation></message>
<message><source>hard</source><translation>hart</translation></message>
<message><source>hardened</source><translation>gehärtet</translation></message>
<message><source>hardened and tempered</source><translation>gehärtet und angelassen</translation></message>
<message><source>hardened, with the strength of its core</source><translation>gehärtet, mit der Festigkeit des Kerns</translation></message>
<message><source>hardness</source><translation>Härte</translation></message>
<message><source>hardness ratio factor</source><translation>Härteverhältnisfaktor</translation></message>
<message><source>headings</source><translation>Überschriften</translation></message>
<message><source>heat</source><translation>Wärme</translation></message>
<message><source>heat transfer coefficient of the housing</source><translation>Wärmeübergangskoeffizient des Gehäuses</translation></message>
<message><source>heat transfer to still air</source><translation>Wärmeübergang an ruhende Luft</translation></message>
<message><source>heat treated</source><translation>wärmebehandelt</translation></message>
<message><source>heat-treated CrMo steel</source><translation>vergüteter CrMo-Stahl</translation></message>
<message><source>heat-treated NiCrMo steel</source><translation>vergüteter NiCrMo-Stahl</translation></message>
<message><source>heat-treated alloy steel</source><translation>vergüteter legierter Stahl</translation></message>
<message><source>heat-treated carbon steel</source><translation>vergüteter Kohlenstoffstahl</translation></message>
<message><source>heat-treated low-alloy steel</source><translation>vergüteter niedriglegierter Stahl</translation></message>
<message><source>heating</source><translation>Erwärmung</translation></message>
<message><source>heavy</source><translation>stark</translation></message>
<message><source>height in contact</source><translation>tragende Höhe</translation></message>
<message><source>height of Lewis's parabola</source><translation>Höhe der Lewis-Parabel</translation></message>
<message><source>held</source><translation>festgehalten</translation></message>
<message><source>helical</source><translation>schrägverzahnt</translation></message>
<message><source>helical load factor</source><translation>Schrägungsfaktor (Fressen)</translation></message>
<message><source>helical overlap factor</source><translation>Sprungüberdeckungsfaktor</translation></message>
<message><source>helix angle</source><translation>Schrägungswinkel</translation></message>
<message><source>helix angle factor</source><translation>Schrägenfaktor</translation></message>
<message><source>helix angle factor for bending</source><translation>Schrägenfaktor (Zahnfuß)</translation></message>
<message><source>helix angle factor for contact</source><translation>Schrägenfaktor (Flanke)</translation></message>
<message><source>helix correction of Y</source><translation>Schrägungskorrektur von Y</translation></message>
<message><source>helix correction of Z</source><translation>Schrägungskorrektur von Z</translation></message>
<message><source>helix or spiral angle</source><translation>Schrägungs- oder Spiralwinkel</translation></message>
<message><source>helix slope tolerance</source><translation>Flankenlinien-Winkeltoleranz</translation></message>
<message><source>hepco</source><translation>hepco</translation></message>
<message><source>hexagon</source><translation>Sechskant</translation></message>
<message><source>high</source><translation>hoch</translation></message>
<message><source>high nickel chromium</source><translation>hoher Nickelgehalt, mit Chrom</translation></message>
<message><source>high-carbon steel</source><translation>kohlenstoffreicher Stahl</translation></message>
<message><source>high-grade cast iron</source><translation>hochfestes Gusseisen</translation></message>
<message><source>highest axial force</source><translation>größte Axialkraft</translation></message>
<message><source>highest bending moment</source><translation>größtes Biegemoment</translation></message>
<message><source>highest continuous temperature</source><translation>höchste Dauergebrauchstemperatur</translation></message>
<message><source>highest stress</source><translation>Maximalspannung</translation></message>
<message><source>highest stress in bending</source><translation>Maximalspannung bei Biegung</translation></message>
<message><source>highest stress in tension</source><translation>Maximalspannung bei Zug/Druck</translation></message>
<message><source>highest stress in torsion</source><translation>Maximalspannung bei Torsion</translation></message>
<message><source>highest temperature of the oil</source><translation>höchste Öltemperatur</translation></message>
<message><source>highest thrust</source><translation>größte Axialkraft</translation></message>
<message><source>highest torque</source><translation>größtes Drehmoment</translation></message>
<message><source>hobbed, shaped or planed</source><translation>wälzgefräst, gestoßen oder gehobelt</translation></message>
<message><source>hobby</source><translation>Hobby</translation></message>
<message><source>hold</source><translation>halten</translation></message>
<message><source>holding force of one screw</source><translation>Haltekraft eines Gewindestifts</translation></message>
<message><source>holding torque</source><translation>Haltemoment</translation></message>
<message><source>holds</source><translation>hält</translation></message>
<message><source>hopeful</source><translation>optimistisch</translation></message>
<message><source>hot rolled</source><translation>warmgewalzt</translation></message>
<message><source>hours</source><translation>Stunden</translation></message>
<message><source>hours a day</source><translation>Stunden am Tag</translation></message>
<message><source>hours of life</source><translation>Lebensdauer in Stunden</translation></message>
<message><source>how long to wait for FreeCAD (default: {seconds:g})</source><translation>wie lange auf FreeCAD gewartet wird (Standard: {seconds:g})</translation></message>
<message><source>how much the drive runs: {uses}</source><translation>wie viel das Getriebe läuft: {uses}</translation></message>
<message><source>hpc</source><translation>HPC</translation></message>
<message><source>html</source><translation>html</translation></message>
<message><source>hub</source><translation>Nabe</translation></message>
<message><source>in the case '{case}'</source><translation>im Lastfall '{case}'</translation></message>
<message><source>in the sump or at the jets</source><translation>im Ölsumpf oder an den Düsen</translation></message>
<message><source>increase of the centre distance</source><translation>Vergrößerung des Achsabstands</translation></message>
<message><source>increase of the yield strength</source><translation>Erhöhungsfaktor der Streckgrenze</translation></message>
<message><source>increase of the yield strength in bending</source><translation>Erhöhungsfaktor der Fließgrenze bei Biegung</translation></message>
<message><source>increase of the yield strength in tension</source><translation>Erhöhungsfaktor der Fließgrenze bei Zug/Druck</translation></message>
<message><source>increase of the yield strength in torsion</source><translation>Erhöhungsfaktor der Fließgrenze bei Torsion</translation></message>
<message><source>induction hardened</source><translation>induktionsgehärtet</translation></message>
<message><source>induction-hardened carbon steel</source><translation>induktionsgehärteter Kohlenstoffstahl</translation></message>
<message><source>induction-hardened steel</source><translation>induktionsgehärteter Stahl</translation></message>
<message><source>induction-hardened steel with hardened roots</source><translation>induktionsgehärteter Stahl mit gehärtetem Zahnfuß</translation></message>
<message><source>induction-hardened steel with soft roots</source><translation>induktionsgehärteter Stahl mit ungehärtetem Zahnfuß</translation></message>
<message><source>infill</source><translation>Füllung</translation></message>
<message><source>info</source><translation>Hinweis</translation></message>
<message><source>inox</source><translation>Inox</translation></message>
<message><source>input</source><translation>Eingabe</translation></message>
<message><source>input power</source><translation>Antriebsleistung</translation></message>
<message><source>input power for bending</source><translation>Antriebsleistung für Biegung</translation></message>
<message><source>input power for wear</source><translation>Antriebsleistung für Verschleiß</translation></message>
<message><source>input speed, {direction:term}</source><translation>Antriebsdrehzahl, {direction:term}</translation></message>
<message><source>input torque</source><translation>Antriebsdrehmoment</translation></message>
<message><source>input; for bevel gears, in the middle of the face</source><translation>Eingabe; bei Kegelrädern in der Mitte der Zahnbreite</translation></message>
<message><source>input{shaft_role:unshown}</source><translation>Antrieb{shaft_role:unshown}</translation></message>
<message><source>install the workbench in your FreeCAD</source><translation>den Arbeitsbereich in Ihrem FreeCAD installieren</translation></message>
<message><source>integral temperature</source><translation>Integraltemperatur</translation></message>
<message><source>interference</source><translation>Übermaß</translation></message>
<message><source>intermittent</source><translation>zeitweise</translation></message>
<message><source>internal</source><translation>innenverzahnt</translation></message>
<message><source>internal-gear correction of Y</source><translation>Hohlradkorrektur von Y</translation></message>
<message><source>internal-gear correction of Z</source><translation>Hohlradkorrektur von Z</translation></message>
<message><source>iron</source><translation>Eisen</translation></message>
<message><source>iron with copper and carbon (FC-0208-50), as sintered to 6.7 g/cm³</source><translation>Eisen mit Kupfer und Kohlenstoff (FC-0208-50), gesintert auf 6,7 g/cm³</translation></message>
<message><source>irons</source><translation>Gusseisensorten</translation></message>
<message><source>it cannot be given together with {name}</source><translation>nicht zusammen mit {name} erlaubt</translation></message>
<message><source>it is -1 for a shaft that turns under its loads</source><translation>es ist -1 für eine Welle, die unter ihren Lasten umläuft</translation></message>
<message><source>it needs a value</source><translation>ein Wert fehlt</translation></message>
<message><source>it needs {count} values</source><translation>{count} Werte sind nötig</translation></message>
<message><source>it takes no value, but got {value}</source><translation>erwartet keinen Wert, erhielt aber {value}</translation></message>
<message><source>it turns fully</source><translation>dreht ganz durch</translation></message>
<message><source>its flanks are held below the load of carbon steel</source><translation>die Flankenlast bleibt unter der von Kohlenstoffstahl</translation></message>
<message><source>its flanks are held to the load of mild steel</source><translation>die Flankenlast ist auf die von kohlenstoffarmem Stahl begrenzt</translation></message>
<message><source>its material</source><translation>der Werkstoff des Teils</translation></message>
<message><source>joint</source><translation>Verbindung</translation></message>
<message><source>json</source><translation>json</translation></message>
<message><source>kappa</source><translation>kappa</translation></message>
<message><source>key</source><translation>Schlüssel</translation></message>
<message><source>key safety</source><translation>Sicherheit der Passfeder</translation></message>
<message><source>keys</source><translation>Passfedern</translation></message>
<message><source>keys under reversing torque</source><translation>Passfedern unter wechselndem Drehmoment</translation></message>
<message><source>keyway</source><translation>Passfedernut</translation></message>
<message><source>kg/dm³</source><translation>kg/dm³</translation></message>
<message><source>kg/mm</source><translation>kg/mm</translation></message>
<message><source>kg/m³</source><translation>kg/m³</translation></message>
<message><source>kgf/mm2</source><translation>kgf/mm2</translation></message>
<message><source>kind</source><translation>Art</translation></message>
<message><source>kind of chain or belt</source><translation>Ketten- oder Riemenart</translation></message>
<message><source>kind of joint</source><translation>Verbindungsart</translation></message>
<message><source>kind of notch</source><translation>Kerbart</translation></message>
<message><source>kinds</source><translation>Arten</translation></message>
<message><source>lambda</source><translation>lambda</translation></message>
<message><source>laminated phenolic</source><translation>Phenolharz-Hartgewebe</translation></message>
<message><source>layers</source><translation>Schichten</translation></message>
<message><source>lead</source><translation>Steigungshöhe</translation></message>
<message><source>lead angle</source><translation>Steigungswinkel</translation></message>
<message><source>lead correction factor</source><translation>Faktor der Flankenlinienkorrektur</translation></message>
<message><source>least</source><translation>mindestens</translation></message>
<message><source>least backlash of HPC's gears</source><translation>kleinstes Flankenspiel der HPC-Zahnräder</translation></message>
<message><source>least interference</source><translation>Mindestübermaß</translation></message>
<message><source>least line load for the load factors</source><translation>kleinste Linienlast für die Kraftfaktoren</translation></message>
<message><source>least radius of a sharp corner</source><translation>Mindestradius einer scharfen Ecke</translation></message>
<message><source>least radius of the fillet</source><translation>kleinster Radius der Fußrundung</translation></message>
<message><source>leave out a bought part, such as a gearmotor; the load then enters after it</source><translation>ein Kaufteil auslassen, etwa einen Getriebemotor; die Last wird dann dahinter eingeleitet</translation></message>
<message><source>left</source><translation>links</translation></message>
<message><source>length</source><translation>Länge</translation></message>
<message><source>length in contact</source><translation>tragende Länge</translation></message>
<message><source>length of the active flank</source><translation>Länge der aktiven Flanke</translation></message>
<message><source>length of the key</source><translation>Länge der Passfeder</translation></message>
<message><source>length of the middle contact line</source><translation>Länge der mittleren Berührlinie</translation></message>
<message><source>lengthwise curvature factor</source><translation>Längskrümmungsfaktor</translation></message>
<message><source>life</source><translation>Lebensdauer</translation></message>
<message><source>life exponent</source><translation>Lebensdauerexponent</translation></message>
<message><source>life factor</source><translation>Lebensdauerfaktor</translation></message>
<message><source>life factor for bending</source><translation>Lebensdauerfaktor für Biegung</translation></message>
<message><source>life factor for bending at 1e10 cycles</source><translation>Lebensdauerfaktor für Biegung bei 1e10 Lastspielen</translation></message>
<message><source>life factor for contact</source><translation>Lebensdauerfaktor für Flankenpressung</translation></message>
<message><source>life factor for contact at 1e10 cycles</source><translation>Lebensdauerfaktor für Flankenpressung bei 1e10 Lastspielen</translation></message>
<message><source>life factor for wear</source><translation>Lebensdauerfaktor für Verschleiß</translation></message>
<message><source>life factor of the root</source><translation>Lebensdauerfaktor des Zahnfußes</translation></message>
<message><source>life in the case '{case}'</source><translation>Lebensdauer im Lastfall '{case}'</translation></message>
<message><source>life in the whole duty cycle</source><translation>Lebensdauer im gesamten Lastkollektiv</translation></message>
<message><source>life modification factor</source><translation>Lebensdauerbeiwert</translation></message>
<message><source>life modification factor in the case '{case}'</source><translation>Lebensdauerbeiwert im Lastfall '{case}'</translation></message>
<message><source>life {life}</source><translation>Lebensdauer {life}</translation></message>
<message><source>light</source><translation>leicht</translation></message>
<message><source>limit of Fa / Fr</source><translation>Grenzwert für Fa / Fr</translation></message>
<message><source>limit of the contact stress</source><translation>Grenzwert der Flankenpressung</translation></message>
<message><source>limits</source><translation>Grenzwerte</translation></message>
<message><source>line load</source><translation>Linienlast</translation></message>
<message><source>line load at which the load factors are worked out</source><translation>Linienlast, bei der die Kraftfaktoren berechnet werden</translation></message>
<message><source>line load at which the static load factors are worked out</source><translation>Linienlast, bei der die statischen Kraftfaktoren berechnet werden</translation></message>
<message><source>linear</source><translation>linear</translation></message>
<message><source>list a model's gears, meshes and faults</source><translation>Zahnräder, Eingriffe und Fehler eines Modells auflisten</translation></message>
<message><source>list the materials, including your own</source><translation>die Werkstoffe auflisten, auch Ihre eigenen</translation></message>
<message><source>load case</source><translation>Lastfall</translation></message>
<message><source>load characteristic of a worm wheel</source><translation>Belastungskennwert eines Schneckenrads</translation></message>
<message><source>load cycles</source><translation>Lastspiele</translation></message>
<message><source>load distribution factor</source><translation>Lastverteilungsfaktor</translation></message>
<message><source>load factor</source><translation>Lastfaktor</translation></message>
<message><source>load sharing factor</source><translation>Lastanteilsfaktor</translation></message>
<message><source>load sharing factor for bending</source><translation>Lastanteilsfaktor für Biegung</translation></message>
<message><source>load sharing factor for contact</source><translation>Lastanteilsfaktor für Flankenpressung</translation></message>
<message><source>load sharing ratio</source><translation>Lastanteil</translation></message>
<message><source>load.life is in cycles, but at a `speed` of 0 the driver makes none. Leave it out.</source><translation>load.life ist in Lastspielen angegeben, aber bei `speed` 0 macht das treibende Rad keine. Lassen Sie die Angabe weg.</translation></message>
<message><source>load.peak_torque is {peak:.4g N·m}, but `{key}` already needs {torque:.4g N·m} at the driver. The peak cannot be below the running load.</source><translation>load.peak_torque beträgt {peak:.4g N·m}, aber `{key}` erfordert schon {torque:.4g N·m} am treibenden Rad. Die Lastspitze kann nicht unter der Betriebslast liegen.</translation></message>
<message><source>load.speed is 0, so there is no `{key}`. Give a torque or a force.</source><translation>load.speed ist 0, daher gibt es keinen Wert für `{key}`. Geben Sie ein Drehmoment oder eine Kraft an.</translation></message>
<message><source>load.{key} cannot be delivered with this `driver`.</source><translation>load.{key} lässt sich mit diesem `driver` nicht erreichen.</translation></message>
<message><source>load.{key} does not suit this drive, because its output is a rack.</source><translation>load.{key} passt nicht zu diesem Getriebe, weil sein Abtrieb eine Zahnstange ist.</translation></message>
<message><source>load.{key} does not suit this drive, because its output is no rack.</source><translation>load.{key} passt nicht zu diesem Getriebe, weil sein Abtrieb keine Zahnstange ist.</translation></message>
<message><source>load.{key} is only for a drive with gears. Give the `speed` of the shaft, with its `torque` or its `power`.</source><translation>load.{key} gilt nur für ein Getriebe mit Zahnrädern. Geben Sie für die Welle `speed` an, dazu `torque` oder `power`.</translation></message>
<message><source>load.{key}: the outputs move at different speeds. Name one of them in `outputs`.</source><translation>load.{key}: Die Abtriebe bewegen sich verschieden schnell. Nennen Sie einen davon in `outputs`.</translation></message>
<message><source>load: give the `speed` or the `output_speed`. For a drive that stands still, it is 0.</source><translation>load: Geben Sie `speed` oder `output_speed` an. Bei einem stillstehenden Getriebe ist der Wert 0.</translation></message>
<message><source>load: give the `speed`, or the `free_speed` of the motor.</source><translation>load: Geben Sie `speed` an oder `free_speed` des Motors.</translation></message>
<message><source>load: give the {one} or the {other}, not both.</source><translation>load: Geben Sie {one} oder {other} an, nicht beides.</translation></message>
<message><source>loaded length of the thread</source><translation>belastete Länge des Schneckengangs</translation></message>
<message><source>loads: `towards` points along {shaft:shaft}. A chain or a belt pulls across its shaft.</source><translation>loads: `towards` zeigt in Achsrichtung von {shaft:shaft}. Eine Kette oder ein Riemen zieht quer zur Welle.</translation></message>
<message><source>loads: {shaft:shaft} has a chain or a belt, but no torque enters or leaves the drive there. Name that shaft as the `driver` or among the `outputs`, or give a constant `force` instead.</source><translation>loads: {shaft:Shaft} hat eine Kette oder einen Riemen, aber dort wird kein Drehmoment in das Getriebe ein- oder ausgeleitet. Nennen Sie diese Welle als `driver` oder unter `outputs`, oder geben Sie stattdessen eine konstante Kraft (`force`) an.</translation></message>
<message><source>locks</source><translation>selbsthemmend</translation></message>
<message><source>long shafts or a light frame</source><translation>lange Wellen oder ein leichtes Gestell</translation></message>
<message><source>low carbon steel, C22, C22E, Ck22, 1C22, 1.0402, 1.1151, C25, C25E, 1.0406, 1.1158, 1018, 1020, 1022, 1025, G10180, G10200, S20C, S22C, S25C, EN3, EN3A, EN3B, 070M20, 3C22, Ck25, C30, C30E, Ck30, 1.0528, 1.1178, 1030, S30C</source><translation>low carbon steel, C22, C22E, Ck22, 1C22, 1.0402, 1.1151, C25, C25E, 1.0406, 1.1158, 1018, 1020, 1022, 1025, G10180, G10200, S20C, S22C, S25C, EN3, EN3A, EN3B, 070M20, 3C22, Ck25, C30, C30E, Ck30, 1.0528, 1.1178, 1030, S30C</translation></message>
<message><source>low-alloy steel, carburised (16MnCr5, SCM415, 8620)</source><translation>niedriglegierter Stahl, aufgekohlt (16MnCr5, SCM415, 8620)</translation></message>
<message><source>low-carbon case-hardening steel</source><translation>kohlenstoffarmer Einsatzstahl</translation></message>
<message><source>lubricant factor</source><translation>Schmierstofffaktor</translation></message>
<message><source>lubrication</source><translation>Schmierung</translation></message>
<message><source>lubrication factor</source><translation>Schmierungsfaktor</translation></message>
<message><source>maker</source><translation>Hersteller</translation></message>
<message><source>making</source><translation>Fertigung</translation></message>
<message><source>malleable cast iron, EN-GJMB-350-10, EN-GJMW-350-4, EN-GJMW-360-12, EN-GJMW-400-5, EN-GJMW-450-7</source><translation>malleable cast iron, EN-GJMB-350-10, EN-GJMW-350-4, EN-GJMW-360-12, EN-GJMW-400-5, EN-GJMW-450-7</translation></message>
<message><source>malleable iron</source><translation>Temperguss</translation></message>
<message><source>martensitic stainless</source><translation>martensitischer nichtrostender Stahl</translation></message>
<message><source>material</source><translation>Werkstoff</translation></message>
<message><source>material factor for friction</source><translation>Werkstofffaktor für Reibung</translation></message>
<message><source>materials</source><translation>Werkstoffe</translation></message>
<message><source>materials factor</source><translation>Werkstofffaktor</translation></message>
<message><source>materials factor of the casting</source><translation>Werkstofffaktor der Gussart</translation></message>
<message><source>mating teeth</source><translation>Zähnezahl des Gegenrads</translation></message>
<message><source>matweb</source><translation>matweb</translation></message>
<message><source>mean addendum</source><translation>mittlere Zahnkopfhöhe</translation></message>
<message><source>mean coefficient of friction</source><translation>mittlere Reibungszahl</translation></message>
<message><source>mean cone distance</source><translation>mittlere Teilkegellänge</translation></message>
<message><source>mean contact stress</source><translation>mittlere Flankenpressung</translation></message>
<message><source>mean dedendum</source><translation>mittlere Zahnfußhöhe</translation></message>
<message><source>mean diameter</source><translation>mittlerer Durchmesser</translation></message>
<message><source>mean diameter of the wheel</source><translation>Mittenkreisdurchmesser des Rads</translation></message>
<message><source>mean diameter of the worm</source><translation>Mittenkreisdurchmesser der Schnecke</translation></message>
<message><source>mean flash temperature</source><translation>mittlere Blitztemperatur</translation></message>
<message><source>mean normal module</source><translation>mittlerer Normalmodul</translation></message>
<message><source>mean pitch diameter</source><translation>mittlerer Teilkreisdurchmesser</translation></message>
<message><source>mean pitch diameter of the pinion</source><translation>mittlerer Teilkreisdurchmesser des Ritzels</translation></message>
<message><source>mean pressure</source><translation>mittlere Pressung</translation></message>
<message><source>mean pressure at the peak torque</source><translation>mittlere Pressung beim Spitzendrehmoment</translation></message>
<message><source>mean roughness of both flanks</source><translation>mittlere Rauheit beider Flanken</translation></message>
<message><source>mean spiral angle</source><translation>mittlerer Spiralwinkel</translation></message>
<message><source>mean stress</source><translation>Mittelspannung</translation></message>
<message><source>mean stress factor</source><translation>Mittelspannungsfaktor</translation></message>
<message><source>mean stress in bending</source><translation>Mittelspannung bei Biegung</translation></message>
<message><source>mean stress in tension</source><translation>Mittelspannung bei Zug/Druck</translation></message>
<message><source>mean stress in torsion</source><translation>Mittelspannung bei Torsion</translation></message>
<message><source>mean wear</source><translation>mittlerer Verschleiß</translation></message>
<message><source>measured</source><translation>gemessen</translation></message>
<message><source>medium</source><translation>mittel</translation></message>
<message><source>mesh alignment correction factor</source><translation>Korrekturfaktor für die Ausrichtung des Eingriffs</translation></message>
<message><source>mesh alignment factor</source><translation>Ausrichtungsfaktor des Eingriffs</translation></message>
<message><source>mesh of {gears:list}</source><translation>Eingriff von {gears:list}</translation></message>
<message><source>mesh stiffness</source><translation>Eingriffsfedersteifigkeit</translation></message>
<message><source>mesh stiffness under the static load</source><translation>Eingriffsfedersteifigkeit bei statischer Last</translation></message>
<message><source>method</source><translation>Verfahren</translation></message>
<message><source>methods: {error}</source><translation>methods: {error}</translation></message>
<message><source>mid-zone factor</source><translation>Mittelzonenfaktor</translation></message>
<message><source>mild steel</source><translation>kohlenstoffarmer Stahl</translation></message>
<message><source>milled, cast, moulded or printed</source><translation>formgefräst, gegossen, spritzgegossen oder gedruckt</translation></message>
<message><source>milled, eroded or moulded from the model</source><translation>nach dem Modell gefräst, erodiert oder spritzgegossen</translation></message>
<message><source>min(max(nu / nu_1, 0.1), 4)</source><translation>min(max(nu / nu_1, 0.1), 4)</translation></message>
<message><source>mineral</source><translation>Mineralöl</translation></message>
<message><source>misalignment after running in</source><translation>Flankenlinienabweichung nach dem Einlaufen</translation></message>
<message><source>misalignment before running in</source><translation>Flankenlinienabweichung vor dem Einlaufen</translation></message>
<message><source>misalignment from deflection, for each N/mm</source><translation>Flankenlinienabweichung durch Verformung, je N/mm</translation></message>
<message><source>misalignment from manufacture</source><translation>Flankenlinienabweichung durch Herstellung</translation></message>
<message><source>misalignment from the pinion's twist, for each N/mm</source><translation>Flankenlinienabweichung durch Verdrehung des Ritzels, je N/mm</translation></message>
<message><source>misalignment from the shafts' bending, for each N/mm</source><translation>Flankenlinienabweichung durch Biegung der Wellen, je N/mm</translation></message>
<message><source>misalignment that runs in</source><translation>Einlaufbetrag der Flankenlinienabweichung</translation></message>
<message><source>misalignment under the static load</source><translation>Flankenlinienabweichung unter der statischen Last</translation></message>
<message><source>mismatch of the tip relief</source><translation>Fehlanpassung der Kopfrücknahme</translation></message>
<message><source>mm</source><translation>mm</translation></message>
<message><source>model</source><translation>Modell</translation></message>
<message><source>modified</source><translation>modifiziert</translation></message>
<message><source>modified rating life</source><translation>erweiterte Lebensdauer</translation></message>
<message><source>module</source><translation>Modul</translation></message>
<message><source>module {module:.5g} mm, pressure angle {angle:.4g °}</source><translation>Modul {module:.5g} mm, Eingriffswinkel {angle:.4g °}</translation></message>
<message><source>module {module}</source><translation>Modul {module}</translation></message>
<message><source>modules</source><translation>Moduln</translation></message>
<message><source>modulus of elasticity</source><translation>Elastizitätsmodul</translation></message>
<message><source>motor</source><translation>Motor</translation></message>
<message><source>motor's</source><translation>vom Motor</translation></message>
<message><source>motor's {torque:.3g N·m}</source><translation>{torque:.3g N·m}</translation></message>
<message><source>motors</source><translation>Motoren</translation></message>
<message><source>moulded</source><translation>spritzgegossen</translation></message>
<message><source>moulded or machined, unfilled</source><translation>spritzgegossen oder spanend bearbeitet, unverstärkt</translation></message>
<message><source>moulded, unfilled</source><translation>spritzgegossen, unverstärkt</translation></message>
<message><source>mounting</source><translation>Lagerung</translation></message>
<message><source>mounting factor</source><translation>Lagerungsfaktor</translation></message>
<message><source>mu</source><translation>mu</translation></message>
<message><source>name</source><translation>Name</translation></message>
<message><source>name at least one gear, or leave the key out.</source><translation>Nennen Sie mindestens ein Zahnrad oder lassen Sie den Schlüssel weg.</translation></message>
<message><source>name at least one gear, or leave this input out.</source><translation>nennen Sie mindestens ein Zahnrad, oder lassen Sie diese Eingabe weg.</translation></message>
<message><source>name at least one material, or leave the key out.</source><translation>Nennen Sie mindestens einen Werkstoff oder lassen Sie den Schlüssel weg.</translation></message>
<message><source>name at least one method, or leave the key out.</source><translation>Nennen Sie mindestens ein Verfahren oder lassen Sie den Schlüssel weg.</translation></message>
<message><source>needle</source><translation>Nadellager</translation></message>
<message><source>negative for an internal gear</source><translation>negativ bei Innenverzahnung</translation></message>
<message><source>neutral</source><translation>neutral</translation></message>
<message><source>nitrided</source><translation>nitriert</translation></message>
<message><source>nitrided AISI 4140</source><translation>AISI 4140, nitriert</translation></message>
<message><source>nitrided Nitralloy 135M</source><translation>Nitralloy 135M, nitriert</translation></message>
<message><source>nitrided alloy steel</source><translation>nitrierter legierter Stahl</translation></message>
<message><source>nitrided steel</source><translation>nitrierter Stahl</translation></message>
<message><source>nitrided steel with 2.5 % chromium</source><translation>nitrierter Stahl mit 2,5 % Chrom</translation></message>
<message><source>nitriding</source><translation>Nitrierstahl</translation></message>
<message><source>nitriding steel (722M24, 31CrMoV9), tempered and nitrided</source><translation>Nitrierstahl (722M24, 31CrMoV9), vergütet und nitriert</translation></message>
<message><source>nitriding steel, 31CrMoV9, 1.8519, 31CrMo12, 1.8515, 722M24, EN40, EN40B, 897M39, EN40C, 34CrAlNi7, 34CrAlNi7-10, 1.8550, 41CrAlMo7, 41CrAlMo7-10, 1.8509, 905M39, EN41, EN41B, SACM645, Nitralloy, Nitralloy 135M, 32CrAlMo7-10, 1.8505</source><translation>nitriding steel, 31CrMoV9, 1.8519, 31CrMo12, 1.8515, 722M24, EN40, EN40B, 897M39, EN40C, 34CrAlNi7, 34CrAlNi7-10, 1.8550, 41CrAlMo7, 41CrAlMo7-10, 1.8509, 905M39, EN41, EN41B, SACM645, Nitralloy, Nitralloy 135M, 32CrAlMo7-10, 1.8505</translation></message>
<message><source>no</source><translation>nein</translation></message>
<message><source>no faults</source><translation>keine Fehler</translation></message>
<message><source>no gear sits at {at:g mm}. Name its `gear`, or give the `steps` of the shaft.</source><translation>Bei {at:g mm} sitzt kein Zahnrad. Nennen Sie es mit `gear` oder geben Sie die `steps` der Welle an.</translation></message>
<message><source>no gears</source><translation>keine Zahnräder</translation></message>
<message><source>no loss</source><translation>verlustfrei</translation></message>
<message><source>no meshes</source><translation>keine Eingriffe</translation></message>
<message><source>no more than PETG, because test gears softened at 5 to 11 MPa</source><translation>nicht mehr als PETG, da Prüfzahnräder bei 5 bis 11 MPa erweichten</translation></message>
<message><source>no result</source><translation>kein Ergebnis</translation></message>
<message><source>no tooth counts come within {percent:g} % of this ratio. Raise the tolerance, or search more tooth counts.</source><translation>Keine Zähnezahlen treffen diese Übersetzung auf {percent:g} % genau. Erhöhen Sie die Toleranz oder suchen Sie mit mehr Zähnezahlen.</translation></message>
<message><source>no warnings</source><translation>keine Warnungen</translation></message>
<message><source>no worm and wheel come within {percent:g} % of this ratio. Raise the tolerance, or search other starts or teeth.</source><translation>Kein Schneckenradsatz trifft diese Übersetzung auf {percent:g} % genau. Erhöhen Sie die Toleranz oder suchen Sie mit anderen Gang- oder Zähnezahlen.</translation></message>
<message><source>nodular iron (EN-GJS-400-15), as cast</source><translation>Sphäroguss (EN-GJS-400-15), Gusszustand</translation></message>
<message><source>nodular iron (EN-GJS-500-7), as cast</source><translation>Sphäroguss (EN-GJS-500-7), Gusszustand</translation></message>
<message><source>nodular iron (EN-GJS-600-3), as cast</source><translation>Sphäroguss (EN-GJS-600-3), Gusszustand</translation></message>
<message><source>nodular iron (EN-GJS-700-2), as cast</source><translation>Sphäroguss (EN-GJS-700-2), Gusszustand</translation></message>
<message><source>nodular iron, nodular cast iron, ductile cast iron, SG iron, spheroidal graphite iron, EN-GJS-500-7, GJS-500, GGG-50, 0.7050, EN-JS1050, FCD500, 80-55-06</source><translation>nodular iron, nodular cast iron, ductile cast iron, SG iron, spheroidal graphite iron, EN-GJS-500-7, GJS-500, GGG-50, 0.7050, EN-JS1050, FCD500, 80-55-06</translation></message>
<message><source>nominal contact stress</source><translation>nominelle Flankenpressung</translation></message>
<message><source>nominal normal load</source><translation>Nennnormalkraft</translation></message>
<message><source>nominal root stress</source><translation>Zahnfuß-Nennspannung</translation></message>
<message><source>nominal static contact stress</source><translation>nominelle statische Flankenpressung</translation></message>
<message><source>nominal stress check, not DIN 743</source><translation>Nennspannungsnachweis, nicht DIN 743</translation></message>
<message><source>nominal tangential load</source><translation>Nennumfangskraft</translation></message>
<message><source>none</source><translation>keine</translation></message>
<message><source>normal</source><translation>Normalschnitt</translation></message>
<message><source>normal module</source><translation>Normalmodul</translation></message>
<message><source>normal module; outer transverse for a bevel gear, axial for a worm</source><translation>Normalmodul; beim Kegelrad äußerer Stirnmodul, bei der Schnecke Axialmodul</translation></message>
<message><source>normal pressure angle</source><translation>Normaleingriffswinkel</translation></message>
<message><source>normalised</source><translation>normalgeglüht</translation></message>
<message><source>normalized</source><translation>normalgeglüht</translation></message>
<message><source>not checked</source><translation>nicht geprüft</translation></message>
<message><source>not heat-treated</source><translation>nicht wärmebehandelt</translation></message>
<message><source>not known</source><translation>nicht bekannt</translation></message>
<message><source>not rated</source><translation>nicht nachgerechnet</translation></message>
<message><source>not specified: {material:term}</source><translation>nicht angegeben: {material:term}</translation></message>
<message><source>notch factor</source><translation>Kerbwirkungszahl</translation></message>
<message><source>notch factor in bending</source><translation>Kerbwirkungszahl bei Biegung</translation></message>
<message><source>notch factor in tension</source><translation>Kerbwirkungszahl bei Zug/Druck</translation></message>
<message><source>notch factor in torsion</source><translation>Kerbwirkungszahl bei Torsion</translation></message>
<message><source>notch factor of the test bar</source><translation>Kerbwirkungszahl der Probe</translation></message>
<message><source>notch factor of the test bar in bending</source><translation>Kerbwirkungszahl der Probe bei Biegung</translation></message>
<message><source>notch factor of the test bar in tension</source><translation>Kerbwirkungszahl der Probe bei Zug/Druck</translation></message>
<message><source>notch factor of the test bar in torsion</source><translation>Kerbwirkungszahl der Probe bei Torsion</translation></message>
<message><source>notch parameter</source><translation>Kerbparameter</translation></message>
<message><source>nu</source><translation>nu</translation></message>
<message><source>number of flats or screws</source><translation>Anzahl der Abflachungen oder Gewindestifte</translation></message>
<message><source>number of keys that carry</source><translation>Anzahl der tragenden Passfedern</translation></message>
<message><source>number of starts</source><translation>Gangzahl</translation></message>
<message><source>number of teeth</source><translation>Zähnezahl</translation></message>
<message><source>number of the wheel's teeth</source><translation>Zähnezahl des Rads</translation></message>
<message><source>nylon</source><translation>Nylon</translation></message>
<message><source>nylon 6, moulded or extruded, unfilled</source><translation>Nylon 6, spritzgegossen oder extrudiert, unverstärkt</translation></message>
<message><source>nylon, moulded or machined</source><translation>Nylon, spritzgegossen oder spanend bearbeitet</translation></message>
<message><source>nylon, polyamide, Nylon 66, Nylon 6.6, PA6.6, polyamide 66, polyamide 6.6, Zytel 101, Ultramid A, Ertalon 66 SA</source><translation>nylon, polyamide, Nylon 66, Nylon 6.6, PA6.6, polyamide 66, polyamide 6.6, Zytel 101, Ultramid A, Ertalon 66 SA</translation></message>
<message><source>occasional</source><translation>gelegentlich</translation></message>
<message><source>of driver</source><translation>Antrieb</translation></message>
<message><source>of output</source><translation>Abtrieb</translation></message>
<message><source>offset of the pinion</source><translation>Versatz des Ritzels</translation></message>
<message><source>offset of the pinion from mid-span</source><translation>Versatz des Ritzels aus der Mitte zwischen den Lagern</translation></message>
<message><source>oil</source><translation>Öl</translation></message>
<message><source>oil base</source><translation>Grundöl</translation></message>
<message><source>oil factor for friction</source><translation>Schmierstofffaktor für Reibung</translation></message>
<message><source>oil factor for pitting</source><translation>Schmierstofffaktor für Grübchenbildung</translation></message>
<message><source>oil factor for wear</source><translation>Schmierstofffaktor für Verschleiß</translation></message>
<message><source>oil grade</source><translation>Viskositätsklasse</translation></message>
<message><source>oil temperature</source><translation>Öltemperatur</translation></message>
<message><source>oil viscosity at 100 °C</source><translation>Ölviskosität bei 100 °C</translation></message>
<message><source>oil viscosity at 40 °C</source><translation>Ölviskosität bei 40 °C</translation></message>
<message><source>oils</source><translation>Öle</translation></message>
<message><source>on a diameter of {diameter:mm}, towards ({towards})</source><translation>am Durchmesser {diameter:mm}, in Richtung ({towards})</translation></message>
<message><source>one gear lies outside its bearings</source><translation>ein Zahnrad ist fliegend gelagert</translation></message>
<message><source>one overhung</source><translation>eines fliegend gelagert</translation></message>
<message><source>one pair has a ratio from 1:{most} to {most}:1, not {ratio:g}.</source><translation>Ein Radpaar hat eine Übersetzung von 1:{most} bis {most}:1, nicht {ratio:g}.</translation></message>
<message><source>only bevel, worm and crossed helical gears have a shaft angle.</source><translation>Nur Kegelräder, Schneckengetriebe und Schraubräder haben einen Achsenwinkel.</translation></message>
<message><source>only the changing part rises</source><translation>nur der wechselnde Anteil steigt</translation></message>
<message><source>only the rim of a spur, helical or internal gear is rated.</source><translation>der Zahnkranz wird nur bei gerad- und schrägverzahnten Stirnrädern und bei Hohlrädern nachgerechnet.</translation></message>
<message><source>open gearing</source><translation>offenes Getriebe</translation></message>
<message><source>operating pitch diameter of the pinion</source><translation>Betriebswälzkreisdurchmesser des Ritzels</translation></message>
<message><source>operating viscosity</source><translation>Betriebsviskosität</translation></message>
<message><source>optional</source><translation>optional</translation></message>
<message><source>options</source><translation>Optionen</translation></message>
<message><source>ordinary cast iron</source><translation>gewöhnliches Gusseisen</translation></message>
<message><source>ordinary grey iron</source><translation>gewöhnlicher Grauguss</translation></message>
<message><source>other</source><translation>sonstige</translation></message>
<message><source>outer area of the housing</source><translation>Außenfläche des Gehäuses</translation></message>
<message><source>outer cone distance</source><translation>äußere Teilkegellänge</translation></message>
<message><source>outer pitch diameter of the pinion</source><translation>äußerer Teilkreisdurchmesser des Ritzels</translation></message>
<message><source>outer transverse module</source><translation>äußerer Stirnmodul</translation></message>
<message><source>output</source><translation>Abtrieb</translation></message>
<message><source>output power for wear</source><translation>Abtriebsleistung für Verschleiß</translation></message>
<message><source>outputs: the train is driven at {outputs:parts}, so no power would pass the teeth. Name another output.</source><translation>outputs: Der Räderzug wird an {outputs:parts} angetrieben, über die Zähne flösse also keine Leistung. Nennen Sie einen anderen Abtrieb.</translation></message>
<message><source>outputs: {output:part} stands still, so no power can leave there.</source><translation>outputs: {output:part} steht still, dort kann also keine Leistung abgenommen werden.</translation></message>
<message><source>outside diameter of the hub</source><translation>Außendurchmesser der Nabe</translation></message>
<message><source>over {factor:g} times</source><translation>über {factor:g}-mal</translation></message>
<message><source>over {times:g}×</source><translation>über {times:g}×</translation></message>
<message><source>overlap ratio</source><translation>Sprungüberdeckung</translation></message>
<message><source>overlap ratio of the virtual gears</source><translation>Sprungüberdeckung der Ersatzstirnräder</translation></message>
<message><source>overload factor</source><translation>Überlastfaktor</translation></message>
<message><source>own values</source><translation>eigene Werte</translation></message>
<message><source>parameter for the mean contact stress</source><translation>Kennwert für die mittlere Flankenpressung</translation></message>
<message><source>parameter for the sliding path</source><translation>Kennwert für den Gleitweg</translation></message>
<message><source>parameter for the thickness of the oil film</source><translation>Kennwert für die Schmierspaltdicke</translation></message>
<message><source>part with gears</source><translation>Teil mit Zahnrädern</translation></message>
<message><source>path of contact divided by base pitch; KHK eq. 10.38 for bevel gears</source><translation>Eingriffsstrecke geteilt durch Eingriffsteilung; KHK Gl. 10.38 für Kegelräder</translation></message>
<message><source>peak</source><translation>Spitzenlast</translation></message>
<message><source>peak or holding torque on the wheel</source><translation>Spitzendrehmoment oder Haltemoment am Rad</translation></message>
<message><source>pearlitic malleable iron</source><translation>perlitischer Temperguss</translation></message>
<message><source>permanent deformation</source><translation>bleibende Verformung</translation></message>
<message><source>permissible bending stress number</source><translation>zulässiger Kennwert der Biegespannung</translation></message>
<message><source>permissible contact stress</source><translation>zulässige Flankenpressung</translation></message>
<message><source>permissible contact stress number</source><translation>zulässiger Kennwert der Flankenpressung</translation></message>
<message><source>permissible root stress</source><translation>zulässige Zahnfußspannung</translation></message>
<message><source>phenolic, Tufnol, Micarta, Hgw 2082, PF CC 201</source><translation>phenolic, Tufnol, Micarta, Hgw 2082, PF CC 201</translation></message>
<message><source>phosphor bronze</source><translation>Phosphorbronze</translation></message>
<message><source>phosphor bronze, centrifugally cast</source><translation>Phosphorbronze, Schleuderguss</translation></message>
<message><source>phosphor bronze, chill cast</source><translation>Phosphorbronze, Kokillenguss</translation></message>
<message><source>phosphor bronze, sand cast</source><translation>Phosphorbronze, Sandguss</translation></message>
<message><source>pin</source><translation>Querstift</translation></message>
<message><source>pinion</source><translation>Ritzel</translation></message>
<message><source>pinion proportion factor</source><translation>Ritzelproportionsfaktor</translation></message>
<message><source>pinion proportion modifier</source><translation>Beiwert zum Ritzelproportionsfaktor</translation></message>
<message><source>pinion teeth</source><translation>Zähnezahl des Ritzels</translation></message>
<message><source>pinion torque at which the oil fails its test</source><translation>Ritzeldrehmoment, bei dem das Öl im Test versagt</translation></message>
<message><source>pitch cone angle</source><translation>Teilkegelwinkel</translation></message>
<message><source>pitch deviation after running in</source><translation>Teilungsabweichung nach dem Einlaufen</translation></message>
<message><source>pitch deviation over the deflection of the teeth</source><translation>Teilungsabweichung im Verhältnis zur Durchbiegung der Zähne</translation></message>
<message><source>pitch diameter</source><translation>Teilkreisdurchmesser</translation></message>
<message><source>pitch diameter of the wheel</source><translation>Teilkreisdurchmesser des Rads</translation></message>
<message><source>pitch diameter of the worm</source><translation>Mittenkreisdurchmesser der Schnecke</translation></message>
<message><source>pitch diameter with corrected teeth</source><translation>Teilkreisdurchmesser bei korrigierter Verzahnung</translation></message>
<message><source>pitch factor</source><translation>Teilungsfaktor</translation></message>
<message><source>pitch-line speed</source><translation>Umfangsgeschwindigkeit</translation></message>
<message><source>pitting</source><translation>Grübchenbildung</translation></message>
<message><source>pitting strength</source><translation>Grübchenfestigkeit</translation></message>
<message><source>pitting stress limit</source><translation>Grübchen-Grenzfestigkeit</translation></message>
<message><source>place these two loose gears in mesh; repeat it for each mesh (default: found from their teeth)</source><translation>diese beiden losen Zahnräder in Eingriff bringen; für jeden Eingriff wiederholen (Standard: aus den Zähnen ermittelt)</translation></message>
<message><source>plain involute flanks</source><translation>reine Evolventenflanken</translation></message>
<message><source>plain section</source><translation>glatter Querschnitt</translation></message>
<message><source>planet</source><translation>Planetenrad</translation></message>
<message><source>planets</source><translation>Planetenräder</translation></message>
<message><source>plastic</source><translation>Kunststoff</translation></message>
<message><source>plastic as modelled</source><translation>Kunststoff wie modelliert</translation></message>
<message><source>plastic gears are moulded from the model, and metal gears are cut</source><translation>Kunststoffzahnräder werden nach dem Modell spritzgegossen, Metallzahnräder spanend verzahnt</translation></message>
<message><source>polycarbonate</source><translation>Polycarbonat</translation></message>
<message><source>polyetheretherketone, PEEK 450G, Victrex 450G, Ketron PEEK, Tecapeek</source><translation>polyetheretherketone, PEEK 450G, Victrex 450G, Ketron PEEK, Tecapeek</translation></message>
<message><source>polyglycol</source><translation>Polyglykol</translation></message>
<message><source>polymaker</source><translation>polymaker</translation></message>
<message><source>polymer</source><translation>Polymer</translation></message>
<message><source>porous iron</source><translation>poröses Eisen</translation></message>
<message><source>position</source><translation>Position</translation></message>
<message><source>position, mm</source><translation>Position, mm</translation></message>
<message><source>positional arguments</source><translation>Argumente</translation></message>
<message><source>power lost in the bearings</source><translation>Lagerverlustleistung</translation></message>
<message><source>power lost in the mesh</source><translation>Verzahnungsverlustleistung</translation></message>
<message><source>power lost in the seals</source><translation>Dichtungsverlustleistung</translation></message>
<message><source>power lost without load</source><translation>Leerlaufverlustleistung</translation></message>
<message><source>pre hard</source><translation>vorvergütet</translation></message>
<message><source>pre hardened</source><translation>vorvergütet</translation></message>
<message><source>precipitation-hardened to H1150, the softest usual condition</source><translation>ausscheidungsgehärtet auf H1150, den weichsten üblichen Zustand</translation></message>
<message><source>precision</source><translation>Präzision</translation></message>
<message><source>prehard</source><translation>vorvergütet</translation></message>
<message><source>prehardened</source><translation>vorvergütet</translation></message>
<message><source>press fit</source><translation>Pressverband</translation></message>
<message><source>pressure</source><translation>Pressung</translation></message>
<message><source>pressure angle</source><translation>Eingriffswinkel</translation></message>
<message><source>pressure angle factor</source><translation>Winkelfaktor</translation></message>
<message><source>pressure at the greatest interference</source><translation>Fugendruck beim Höchstübermaß</translation></message>
<message><source>pressure at the least interference</source><translation>Fugendruck beim Mindestübermaß</translation></message>
<message><source>pressure at which the hub yields</source><translation>Fugendruck, bei dem die Nabe fließt</translation></message>
<message><source>pressure at which the shaft yields</source><translation>Fugendruck, bei dem die Welle fließt</translation></message>
<message><source>pressure factor for wear</source><translation>Pressungsfaktor für Verschleiß</translation></message>
<message><source>pressure of the pin in the hub</source><translation>Pressung des Querstifts in der Nabe</translation></message>
<message><source>pressure of the pin in the shaft</source><translation>Pressung des Querstifts in der Welle</translation></message>
<message><source>pressure times speed</source><translation>pv-Wert</translation></message>
<message><source>pressure without shocks or peak</source><translation>Pressung ohne Stöße und Spitzenlast</translation></message>
<message><source>print JSON and nothing else</source><translation>nur JSON ausgeben</translation></message>
<message><source>print a model's drive as a job file</source><translation>das Getriebe eines Modells als Auftragsdatei ausgeben</translation></message>
<message><source>print the whole report, and not only its first screen</source><translation>den ganzen Bericht ausgeben, nicht nur die erste Bildschirmseite</translation></message>
<message><source>printed</source><translation>gedruckt</translation></message>
<message><source>printed PA, printed PA6, printed PA66, printed PA12, FDM nylon, PA12, Nylon 12, nylon filament</source><translation>printed PA, printed PA6, printed PA66, printed PA12, FDM nylon, PA12, Nylon 12, nylon filament</translation></message>
<message><source>printed from liquid resin, and fully cured</source><translation>aus flüssigem Harz gedruckt und voll ausgehärtet</translation></message>
<message><source>printed from liquid resin, and fully cured; it is brittle</source><translation>aus flüssigem Harz gedruckt und voll ausgehärtet; spröde</translation></message>
<message><source>printed nylon</source><translation>gedrucktes Nylon</translation></message>
<message><source>printed polycarbonate</source><translation>gedrucktes Polycarbonat</translation></message>
<message><source>process</source><translation>Verfahren</translation></message>
<message><source>profile deviation over the deflection of the teeth</source><translation>Profilabweichung, bezogen auf die Zahnverformung</translation></message>
<message><source>profile form deviation</source><translation>Profil-Formabweichung</translation></message>
<message><source>profile form deviation after running in</source><translation>Profil-Formabweichung nach dem Einlaufen</translation></message>
<message><source>profile shift</source><translation>Profilverschiebung</translation></message>
<message><source>profile shift in mean normal modules</source><translation>Profilverschiebung in mittleren Normalmoduln</translation></message>
<message><source>profile shift of the cutter</source><translation>Profilverschiebung des Schneidrads</translation></message>
<message><source>profile_shift: no centre distance suits these shifts. Make their sum larger.</source><translation>profile_shift: Zu diesen Profilverschiebungen passt kein Achsabstand. Vergrößern Sie ihre Summe.</translation></message>
<message><source>properties</source><translation>Eigenschaften</translation></message>
<message><source>proposed</source><translation>vorgeschlagen</translation></message>
<message><source>psi</source><translation>psi</translation></message>
<message><source>pulsating tensile strength of a worm wheel</source><translation>Zugschwellfestigkeit eines Schneckenrads</translation></message>
<message><source>pv</source><translation>pv</translation></message>
<message><source>quality</source><translation>Qualität</translation></message>
<message><source>quality number of the older editions</source><translation>Qualitätszahl der älteren Ausgaben</translation></message>
<message><source>quenched and tempered</source><translation>vergütet</translation></message>
<message><source>quenched and tempered (X39CrMo17-1)</source><translation>vergütet (X39CrMo17-1)</translation></message>
<message><source>quenched and tempered to 270 HB (34CrMo4, 41Cr4)</source><translation>vergütet auf 270 HB (34CrMo4, 41Cr4)</translation></message>
<message><source>quenched and tempered to 280 HB (42CrMo4, EN19, EN24, 4140)</source><translation>vergütet auf 280 HB (42CrMo4, EN19, EN24, 4140)</translation></message>
<message><source>quenched and tempered to 290 HB (34CrNiMo6, 4340)</source><translation>vergütet auf 290 HB (34CrNiMo6, 4340)</translation></message>
<message><source>quenched, tempered and nitrided (42CrMo4, 34CrNiMo6)</source><translation>vergütet und nitriert (42CrMo4, 34CrNiMo6)</translation></message>
<message><source>rack</source><translation>Zahnstange</translation></message>
<message><source>rad</source><translation>rad</translation></message>
<message><source>radial</source><translation>radial</translation></message>
<message><source>radial factor</source><translation>Radialfaktor</translation></message>
<message><source>radial load with shocks</source><translation>Radiallast mit Stößen</translation></message>
<message><source>radius</source><translation>Radius</translation></message>
<message><source>radius of curvature for the roughness factor</source><translation>Krümmungsradius für den Rauheitsfaktor</translation></message>
<message><source>radius of the load</source><translation>Radius des Kraftangriffs</translation></message>
<message><source>radius of the notch</source><translation>Kerbradius</translation></message>
<message><source>ranges</source><translation>Bereiche</translation></message>
<message><source>rate a job file or a model</source><translation>eine Auftragsdatei oder ein Modell nachrechnen</translation></message>
<message><source>rate only this pair, even if it is not placed in mesh</source><translation>nur dieses Radpaar nachrechnen, auch wenn es nicht im Eingriff steht</translation></message>
<message><source>rate this shaft and its bearings, without gears</source><translation>diese Welle und ihre Lager ohne Zahnräder nachrechnen</translation></message>
<message><source>rated viscosity</source><translation>Bezugsviskosität</translation></message>
<message><source>rating life</source><translation>nominelle Lebensdauer</translation></message>
<message><source>ratio</source><translation>Übersetzung</translation></message>
<message><source>ratio correction factor</source><translation>Korrekturfaktor für die Übersetzung</translation></message>
<message><source>ratio factor</source><translation>Verhältnisfaktor</translation></message>
<message><source>read</source><translation>abgelesen</translation></message>
<message><source>recalled</source><translation>aus dem Gedächtnis</translation></message>
<message><source>reduced mass</source><translation>reduzierte Masse</translation></message>
<message><source>reduced modulus of elasticity</source><translation>Ersatz-Elastizitätsmodul</translation></message>
<message><source>reference diameter of the pinion</source><translation>Teilkreisdurchmesser des Ritzels</translation></message>
<message><source>reference diameter of the virtual gear</source><translation>Teilkreisdurchmesser des Ersatzstirnrads</translation></message>
<message><source>relative notch sensitivity</source><translation>relative Stützziffer</translation></message>
<message><source>relative notch sensitivity under static load</source><translation>relative Stützziffer bei statischer Last</translation></message>
<message><source>relative radius of curvature</source><translation>Ersatzkrümmungsradius</translation></message>
<message><source>relative radius of curvature across the contact line</source><translation>Ersatzkrümmungsradius senkrecht zur Berührlinie</translation></message>
<message><source>relative radius of curvature at the pitch point</source><translation>Ersatzkrümmungsradius im Wälzpunkt</translation></message>
<message><source>relative radius of curvature at the worst contact</source><translation>Ersatzkrümmungsradius im ungünstigsten Berührpunkt</translation></message>
<message><source>relative surface factor</source><translation>relativer Oberflächenfaktor</translation></message>
<message><source>reliability factor</source><translation>Zuverlässigkeitsfaktor</translation></message>
<message><source>reliability factor for bending</source><translation>Zuverlässigkeitsfaktor für Biegung</translation></message>
<message><source>reliability factor for pitting</source><translation>Zuverlässigkeitsfaktor für Grübchenbildung</translation></message>
<message><source>reliability of the teeth</source><translation>Zuverlässigkeit der Zähne</translation></message>
<message><source>required life</source><translation>geforderte Lebensdauer</translation></message>
<message><source>required safety against breakage</source><translation>erforderliche Sicherheit gegen Zahnbruch</translation></message>
<message><source>required safety against deflection</source><translation>erforderliche Sicherheit gegen Durchbiegung</translation></message>
<message><source>required safety against heating</source><translation>erforderliche Temperatursicherheit</translation></message>
<message><source>required safety against pitting</source><translation>erforderliche Sicherheit gegen Grübchenbildung</translation></message>
<message><source>required safety against scuffing</source><translation>erforderliche Sicherheit gegen Fressen</translation></message>
<message><source>required safety against wear</source><translation>erforderliche Sicherheit gegen Verschleiß</translation></message>
<message><source>required safety factor</source><translation>erforderliche Sicherheit</translation></message>
<message><source>required safety factor for bending</source><translation>erforderliche Sicherheit für Biegung</translation></message>
<message><source>required safety factor for both modes</source><translation>erforderliche Sicherheit für beide Schadensarten</translation></message>
<message><source>required safety factor for root and flank</source><translation>erforderliche Sicherheit für Zahnfuß und Flanke</translation></message>
<message><source>required safety factor for wear</source><translation>erforderliche Sicherheit gegen Verschleiß</translation></message>
<message><source>required static safety factor</source><translation>erforderliche statische Sicherheit</translation></message>
<message><source>required static safety of the flank</source><translation>erforderliche statische Sicherheit der Flanke</translation></message>
<message><source>required static safety of the root</source><translation>erforderliche statische Sicherheit des Zahnfußes</translation></message>
<message><source>resin, SLA resin, UV resin, photopolymer</source><translation>resin, SLA resin, UV resin, photopolymer</translation></message>
<message><source>resonance ratio</source><translation>Bezugsdrehzahl</translation></message>
<message><source>results</source><translation>Ergebnisse</translation></message>
<message><source>reversed</source><translation>wechselnd</translation></message>
<message><source>reversed bending factor</source><translation>Wechselbiegungsfaktor</translation></message>
<message><source>reversed bending factor of a metal mate</source><translation>Wechselbiegefaktor eines Gegenrads aus Metall</translation></message>
<message><source>reversed strength of the section</source><translation>Bauteilwechselfestigkeit</translation></message>
<message><source>reversed strength of the section in bending</source><translation>Bauteilwechselfestigkeit bei Biegung</translation></message>
<message><source>reversed strength of the section in tension</source><translation>Bauteilwechselfestigkeit bei Zug/Druck</translation></message>
<message><source>reversed strength of the section in torsion</source><translation>Bauteilwechselfestigkeit bei Torsion</translation></message>
<message><source>right</source><translation>rechts</translation></message>
<message><source>rim</source><translation>Zahnkranz</translation></message>
<message><source>rim thickness factor</source><translation>Zahnkranzdickenfaktor</translation></message>
<message><source>ring groove</source><translation>Ringnut</translation></message>
<message><source>rods</source><translation>Rundstäbe</translation></message>
<message><source>roller</source><translation>Rollenlager</translation></message>
<message><source>rolling fatigue</source><translation>Wälzermüdung</translation></message>
<message><source>root</source><translation>Zahnfuß</translation></message>
<message><source>root chord</source><translation>Zahnfußdickensehne</translation></message>
<message><source>root diameter</source><translation>Fußkreisdurchmesser</translation></message>
<message><source>root diameter of the wheel at its throat</source><translation>Fußkreisdurchmesser des Rads in der Kehle</translation></message>
<message><source>root diameter of the worm</source><translation>Fußkreisdurchmesser der Schnecke</translation></message>
<message><source>root fatigue strength</source><translation>Zahnfuß-Zeitfestigkeit</translation></message>
<message><source>root length of the wheel's teeth</source><translation>Zahnfußlänge des Rads</translation></message>
<message><source>root roughness Rz</source><translation>Rautiefe Rz des Zahnfußes</translation></message>
<message><source>root stress</source><translation>Zahnfußspannung</translation></message>
<message><source>root stress limit</source><translation>Zahnfuß-Grenzfestigkeit</translation></message>
<message><source>root temperature</source><translation>Zahnfußtemperatur</translation></message>
<message><source>roughness</source><translation>Rauheit</translation></message>
<message><source>roughness Ra of the pinion's flanks</source><translation>Rauheit Ra der Ritzelflanken</translation></message>
<message><source>roughness factor</source><translation>Einflussfaktor der Rauheit</translation></message>
<message><source>roughness factor for friction</source><translation>Rauheitsfaktor für Reibung</translation></message>
<message><source>roughness factor in bending</source><translation>Einflussfaktor der Rauheit bei Biegung</translation></message>
<message><source>roughness factor in tension</source><translation>Einflussfaktor der Rauheit bei Zug/Druck</translation></message>
<message><source>roughness factor in torsion</source><translation>Einflussfaktor der Rauheit bei Torsion</translation></message>
<message><source>roughness of the pinion's flanks</source><translation>Rauheit der Ritzelflanken</translation></message>
<message><source>roughness of the worm</source><translation>Rauheit der Schnecke</translation></message>
<message><source>round</source><translation>rund</translation></message>
<message><source>rows</source><translation>Zeilen</translation></message>
<message><source>rpm</source><translation>1/min</translation></message>
<message><source>rubbing speed</source><translation>Gleitgeschwindigkeit</translation></message>
<message><source>rubbing speed in ft/min</source><translation>Gleitgeschwindigkeit in ft/min</translation></message>
<message><source>running</source><translation>Betrieb</translation></message>
<message><source>running time a day</source><translation>Laufzeit je Tag</translation></message>
<message><source>running-in factor</source><translation>Einlauffaktor</translation></message>
<message><source>running-time divisor for static strength</source><translation>Laufzeitdivisor für statische Festigkeit</translation></message>
<message><source>running-time divisor for strength</source><translation>Laufzeitdivisor für Festigkeit</translation></message>
<message><source>running-time divisor for wear</source><translation>Laufzeitdivisor für Verschleiß</translation></message>
<message><source>running-time factor for strength</source><translation>Laufzeitfaktor für Festigkeit</translation></message>
<message><source>running-time factor for wear</source><translation>Laufzeitfaktor für Verschleiß</translation></message>
<message><source>runs back</source><translation>läuft zurück</translation></message>
<message><source>safe</source><translation>sicher</translation></message>
<message><source>safe power</source><translation>zulässige Leistung</translation></message>
<message><source>safe static stress</source><translation>zulässige statische Spannung</translation></message>
<message><source>safe static stress of a metal mate</source><translation>zulässige statische Spannung eines Gegenrads aus Metall</translation></message>
<message><source>safe stress of a metal mate under a peak load</source><translation>zulässige Spannung eines Gegenrads aus Metall unter Spitzenlast</translation></message>
<message><source>safe stress under a peak load</source><translation>zulässige Spannung unter Spitzenlast</translation></message>
<message><source>safe tooth load</source><translation>zulässige Zahnkraft</translation></message>
<message><source>safe tooth load at rest</source><translation>zulässige Zahnkraft im Stillstand</translation></message>
<message><source>safe torque</source><translation>zulässiges Drehmoment</translation></message>
<message><source>safe torque at rest</source><translation>zulässiges Drehmoment im Stillstand</translation></message>
<message><source>safety against breakage</source><translation>Sicherheit gegen Zahnbruch</translation></message>
<message><source>safety against breakage that is judged</source><translation>maßgebende Sicherheit gegen Zahnbruch</translation></message>
<message><source>safety against deflection</source><translation>Sicherheit gegen Durchbiegung</translation></message>
<message><source>safety against fatigue</source><translation>Sicherheit gegen Ermüdung</translation></message>
<message><source>safety against heating</source><translation>Temperatursicherheit</translation></message>
<message><source>safety against pitting</source><translation>Sicherheit gegen Grübchenbildung</translation></message>
<message><source>safety against pressure</source><translation>Sicherheit gegen Flächenpressung</translation></message>
<message><source>safety against scuffing</source><translation>Sicherheit gegen Fressen</translation></message>
<message><source>safety against shear</source><translation>Sicherheit gegen Abscheren</translation></message>
<message><source>safety against shearing</source><translation>Sicherheit gegen Abscheren</translation></message>
<message><source>safety against wear</source><translation>Sicherheit gegen Verschleiß</translation></message>
<message><source>safety against yield</source><translation>Sicherheit gegen Fließen</translation></message>
<message><source>safety factor</source><translation>Sicherheit</translation></message>
<message><source>safety of the torque against scuffing</source><translation>Sicherheit des Drehmoments gegen Fressen</translation></message>
<message><source>sand cast</source><translation>Sandguss</translation></message>
<message><source>sand-cast bronze</source><translation>Sandgussbronze</translation></message>
<message><source>save the job to this file</source><translation>den Auftrag in dieser Datei speichern</translation></message>
<message><source>scale</source><translation>Maßstab</translation></message>
<message><source>scuffing</source><translation>Fressen</translation></message>
<message><source>scuffing temperature</source><translation>Fresstemperatur</translation></message>
<message><source>sealed ball</source><translation>Kugellager mit Dichtscheiben</translation></message>
<message><source>section modulus in bending</source><translation>Biegewiderstandsmoment</translation></message>
<message><source>section modulus in torsion</source><translation>Torsionswiderstandsmoment</translation></message>
<message><source>sector of {angle:.4g °}</source><translation>Segment von {angle:.4g °}</translation></message>
<message><source>sensitivity to mean stress</source><translation>Mittelspannungsempfindlichkeit</translation></message>
<message><source>sensitivity to mean stress in bending</source><translation>Mittelspannungsempfindlichkeit bei Biegung</translation></message>
<message><source>sensitivity to mean stress in tension</source><translation>Mittelspannungsempfindlichkeit bei Zug/Druck</translation></message>
<message><source>sensitivity to mean stress in torsion</source><translation>Mittelspannungsempfindlichkeit bei Torsion</translation></message>
<message><source>service factor</source><translation>Betriebsfaktor</translation></message>
<message><source>set screw</source><translation>Gewindestift</translation></message>
<message><source>severe contamination</source><translation>starke Verunreinigung</translation></message>
<message><source>shaft</source><translation>Welle</translation></message>
<message><source>shaft angle</source><translation>Achsenwinkel</translation></message>
<message><source>shaft or bearing</source><translation>Welle oder Lager</translation></message>
<message><source>shaft: '{label}' is not the label of a long round or hexagonal solid.</source><translation>shaft: '{label}' ist nicht die Bezeichnung eines langen runden oder sechskantigen Volumenkörpers.</translation></message>
<message><source>shape of a key's ends</source><translation>Form der Passfederenden</translation></message>
<message><source>share of a plastic's strength that remains when it is warm</source><translation>Anteil der Festigkeit, den ein Kunststoff in der Wärme behält</translation></message>
<message><source>share of the mesh force that bends the pinion's shaft</source><translation>Anteil der Zahnkraft, der die Ritzelwelle biegt</translation></message>
<message><source>share of the polymer's root curve</source><translation>Anteil an der Zahnfußkurve des Polymers</translation></message>
<message><source>share of the strength that remains at two million cycles</source><translation>Anteil der Festigkeit, der nach zwei Millionen Lastspielen bleibt</translation></message>
<message><source>share of the time in the case '{case}'</source><translation>Zeitanteil des Lastfalls '{case}'</translation></message>
<message><source>share of the time that the gears run in any ten minutes</source><translation>relative Einschaltdauer, bezogen auf zehn Minuten</translation></message>
<message><source>share of the yield stress that a metal mate may carry at rest</source><translation>Anteil der Streckgrenze, den ein Gegenrad aus Metall im Stillstand tragen darf</translation></message>
<message><source>share of the yield stress that a tooth may carry at rest</source><translation>Anteil der Streckgrenze, den ein Zahn im Stillstand tragen darf</translation></message>
<message><source>shared face width</source><translation>gemeinsame Zahnbreite</translation></message>
<message><source>shares</source><translation>Anteile</translation></message>
<message><source>shares in % have to add up to 100 %. Shares that are all plain numbers may have any sum.</source><translation>Anteile in % müssen zusammen 100 % ergeben. Sind alle Anteile reine Zahlen, ist die Summe beliebig.</translation></message>
<message><source>shear</source><translation>Abscheren</translation></message>
<message><source>shear strength of the root</source><translation>Schubfestigkeit des Zahnfußes</translation></message>
<message><source>shear stress in the key</source><translation>Scherspannung in der Passfeder</translation></message>
<message><source>shear stress in the pin</source><translation>Scherspannung im Querstift</translation></message>
<message><source>shear stress in the root</source><translation>Schubspannung im Zahnfuß</translation></message>
<message><source>shear stress without shocks or peak</source><translation>Scherspannung ohne Stöße und Spitzenlast</translation></message>
<message><source>sheared area of one tooth</source><translation>Scherfläche eines Zahns</translation></message>
<message><source>shielded ball</source><translation>Kugellager mit Deckscheiben</translation></message>
<message><source>shigley</source><translation>shigley</translation></message>
<message><source>shock factor</source><translation>Stoßfaktor</translation></message>
<message><source>shoulder</source><translation>Absatz</translation></message>
<message><source>show the version and exit</source><translation>die Version zeigen und beenden</translation></message>
<message><source>show this help message and exit</source><translation>diese Hilfe zeigen und beenden</translation></message>
<message><source>single pair factor of the pinion</source><translation>Einzeleingriffsfaktor des Ritzels</translation></message>
<message><source>single pair factor of the wheel</source><translation>Einzeleingriffsfaktor des Rades</translation></message>
<message><source>single pitch deviation</source><translation>Teilungs-Einzelabweichung</translation></message>
<message><source>single stiffness</source><translation>Einzelfedersteifigkeit</translation></message>
<message><source>sintered iron, powder metal, PM steel, FC-0208, FC-0208-50, Sint-D11</source><translation>sintered iron, powder metal, PM steel, FC-0208, FC-0208-50, Sint-D11</translation></message>
<message><source>sintered nylon</source><translation>gesintertes Nylon</translation></message>
<message><source>sintered steel</source><translation>Sinterstahl</translation></message>
<message><source>size across the flats</source><translation>Maß über die Abflachungen</translation></message>
<message><source>size factor</source><translation>Größeneinflussfaktor</translation></message>
<message><source>size factor for bending</source><translation>Größenfaktor für Biegung</translation></message>
<message><source>size factor for contact</source><translation>Größenfaktor für Flankenpressung</translation></message>
<message><source>size factor for friction</source><translation>Baugrößenfaktor für Reibung</translation></message>
<message><source>size factor for pitting</source><translation>Größenfaktor für Grübchenbildung</translation></message>
<message><source>size factor of the notch</source><translation>Größeneinflussfaktor der Kerbe</translation></message>
<message><source>size factor of the notch in bending</source><translation>Größeneinflussfaktor der Kerbe bei Biegung</translation></message>
<message><source>size factor of the notch in tension</source><translation>Größeneinflussfaktor der Kerbe bei Zug/Druck</translation></message>
<message><source>size factor of the notch in torsion</source><translation>Größeneinflussfaktor der Kerbe bei Torsion</translation></message>
<message><source>size factor of the tensile strength</source><translation>Größeneinflussfaktor der Zugfestigkeit</translation></message>
<message><source>size factor of the test bar's notch</source><translation>Größeneinflussfaktor der Probenkerbe</translation></message>
<message><source>size factor of the test bar's notch in bending</source><translation>Größeneinflussfaktor der Probenkerbe bei Biegung</translation></message>
<message><source>size factor of the test bar's notch in tension</source><translation>Größeneinflussfaktor der Probenkerbe bei Zug/Druck</translation></message>
<message><source>size factor of the test bar's notch in torsion</source><translation>Größeneinflussfaktor der Probenkerbe bei Torsion</translation></message>
<message><source>size factor of the yield strength</source><translation>Größeneinflussfaktor der Streckgrenze</translation></message>
<message><source>sizes</source><translation>Größen</translation></message>
<message><source>sliding speed</source><translation>Gleitgeschwindigkeit</translation></message>
<message><source>sliding velocity factor</source><translation>Gleitgeschwindigkeitsfaktor</translation></message>
<message><source>slight contamination</source><translation>leichte Verunreinigung</translation></message>
<message><source>slip</source><translation>Rutschen</translation></message>
<message><source>slipping</source><translation>Rutschen</translation></message>
<message><source>slope</source><translation>Neigung</translation></message>
<message><source>smoothing</source><translation>Glättung</translation></message>
<message><source>soft</source><translation>weich</translation></message>
<message><source>soft carbon steel</source><translation>weicher Kohlenstoffstahl</translation></message>
<message><source>soft cast steel</source><translation>weicher Stahlguss</translation></message>
<message><source>soft grey iron (EN-GJL-150)</source><translation>weicher Grauguss (EN-GJL-150)</translation></message>
<message><source>solid</source><translation>massiv</translation></message>
<message><source>solves the root stress from the shape of the tooth and its rim, and takes the strengths and load factors of ISO 6336 or VDI 2736</source><translation>berechnet die Zahnfußspannung aus der Form von Zahn und Zahnkranz und übernimmt die Festigkeiten und Kraftfaktoren aus ISO 6336 oder VDI 2736</translation></message>
<message><source>source</source><translation>Quelle</translation></message>
<message><source>sources</source><translation>Quellen</translation></message>
<message><source>span of the pinion's bearings</source><translation>Lagerabstand des Ritzels</translation></message>
<message><source>sparse</source><translation>teilgefüllt</translation></message>
<message><source>speed</source><translation>Drehzahl</translation></message>
<message><source>speed at the outer pitch circle</source><translation>Geschwindigkeit am äußeren Teilkreis</translation></message>
<message><source>speed factor</source><translation>Drehzahlfaktor</translation></message>
<message><source>speed factor for static strength</source><translation>Drehzahlfaktor für statische Festigkeit</translation></message>
<message><source>speed factor for strength</source><translation>Drehzahlfaktor für Festigkeit</translation></message>
<message><source>speed factor for strength at rest</source><translation>Drehzahlfaktor für Festigkeit im Stillstand</translation></message>
<message><source>speed factor for wear</source><translation>Drehzahlfaktor für Verschleiß</translation></message>
<message><source>speed factor for wear at rest</source><translation>Drehzahlfaktor für Verschleiß im Stillstand</translation></message>
<message><source>speed factor of a metal mate</source><translation>Geschwindigkeitsfaktor eines Gegenrads aus Metall</translation></message>
<message><source>speed factor of the wheel</source><translation>Drehzahlfaktor des Rads</translation></message>
<message><source>speed factor of the wheel at rest</source><translation>Drehzahlfaktor des Rads im Stillstand</translation></message>
<message><source>speed in the case '{case}'</source><translation>Drehzahl im Lastfall '{case}'</translation></message>
<message><source>speed of the pinion</source><translation>Drehzahl des Ritzels</translation></message>
<message><source>speeds</source><translation>Drehzahlen</translation></message>
<message><source>spiral angle factor</source><translation>Spiralwinkelfaktor</translation></message>
<message><source>splash lubrication with oil</source><translation>Tauchschmierung mit Öl</translation></message>
<message><source>spline</source><translation>Profilwelle</translation></message>
<message><source>spray</source><translation>Einspritzschmierung</translation></message>
<message><source>spur</source><translation>geradverzahnt</translation></message>
<message><source>square</source><translation>Vierkant</translation></message>
<message><source>stainless</source><translation>nichtrostend</translation></message>
<message><source>stainless 17-4</source><translation>nichtrostender Stahl 17-4</translation></message>
<message><source>stainless 304</source><translation>nichtrostender Stahl 304</translation></message>
<message><source>stainless 316</source><translation>nichtrostender Stahl 316</translation></message>
<message><source>stainless steel</source><translation>nichtrostender Stahl</translation></message>
<message><source>stainless, 303, S30300, SUS303, X8CrNiS18-9, 1.4305, 303S31, EN58M, X6CrNiTi18-10, 1.4541, austenitic stainless steel</source><translation>stainless, 303, S30300, SUS303, X8CrNiS18-9, 1.4305, 303S31, EN58M, X6CrNiTi18-10, 1.4541, austenitic stainless steel</translation></message>
<message><source>stall current</source><translation>Blockierstrom</translation></message>
<message><source>stall torque</source><translation>Blockierdrehmoment</translation></message>
<message><source>standard</source><translation>Standard</translation></message>
<message><source>standard resin</source><translation>Standardharz</translation></message>
<message><source>standard worms, unhardened</source><translation>Standardschnecken, ungehärtet</translation></message>
<message><source>stands still</source><translation>steht still</translation></message>
<message><source>starting</source><translation>Anlauf</translation></message>
<message><source>starts</source><translation>starts</translation></message>
<message><source>starts in an hour</source><translation>Anläufe je Stunde</translation></message>
<message><source>static bending stress</source><translation>statische Biegespannung</translation></message>
<message><source>static bending stress number</source><translation>statischer Kennwert der Biegespannung</translation></message>
<message><source>static contact stress</source><translation>statische Flankenpressung</translation></message>
<message><source>static contact stress number</source><translation>statischer Kennwert der Flankenpressung</translation></message>
<message><source>static face load factor for bending</source><translation>statischer Breitenfaktor (Zahnfuß)</translation></message>
<message><source>static face load factor for contact</source><translation>statischer Breitenfaktor (Flanke)</translation></message>
<message><source>static life factor</source><translation>statischer Lebensdauerfaktor</translation></message>
<message><source>static life factor for bending</source><translation>statischer Lebensdauerfaktor für Biegung</translation></message>
<message><source>static life factor for contact</source><translation>statischer Lebensdauerfaktor für Flankenpressung</translation></message>
<message><source>static load</source><translation>statische Last</translation></message>
<message><source>static load rating</source><translation>statische Tragzahl</translation></message>
<message><source>static root stress</source><translation>statische Zahnfußspannung</translation></message>
<message><source>static safety</source><translation>statische Tragsicherheit</translation></message>
<message><source>static safety against shearing</source><translation>statische Sicherheit gegen Abscheren</translation></message>
<message><source>static safety of the flank</source><translation>statische Sicherheit der Flanke</translation></message>
<message><source>static safety of the root</source><translation>statische Sicherheit des Zahnfußes</translation></message>
<message><source>static shear stress in the root</source><translation>statische Schubspannung im Zahnfuß</translation></message>
<message><source>static strength of the flank</source><translation>statische Festigkeit der Flanke</translation></message>
<message><source>static strength of the root</source><translation>statische Festigkeit des Zahnfußes</translation></message>
<message><source>static stress cycle factor for bending</source><translation>statischer Lastspielfaktor für Biegung</translation></message>
<message><source>static stress cycle factor for pitting</source><translation>statischer Lastspielfaktor für Grübchenbildung</translation></message>
<message><source>static support factor</source><translation>statische Stützwirkung</translation></message>
<message><source>static support factor in bending</source><translation>statische Stützwirkung bei Biegung</translation></message>
<message><source>static support factor in tension</source><translation>statische Stützwirkung bei Zug/Druck</translation></message>
<message><source>static support factor in torsion</source><translation>statische Stützwirkung bei Torsion</translation></message>
<message><source>static tangential load</source><translation>statische Umfangskraft</translation></message>
<message><source>static torque on the pinion</source><translation>statisches Drehmoment am Ritzel</translation></message>
<message><source>static transverse load factor before its limits</source><translation>statischer Stirnfaktor vor der Begrenzung</translation></message>
<message><source>static transverse load factor for bending</source><translation>statischer Stirnfaktor (Zahnfuß)</translation></message>
<message><source>static transverse load factor for contact</source><translation>statischer Stirnfaktor (Flanke)</translation></message>
<message><source>statics</source><translation>Statik</translation></message>
<message><source>statics, with shocks or at the peak</source><translation>Statik, mit Stößen oder bei Spitzenlast</translation></message>
<message><source>statics; a planet's tooth forces are multiplied by the load-sharing factor too</source><translation>Statik; die Zahnkräfte eines Planetenrads werden zusätzlich mit dem Lastaufteilungsfaktor multipliziert</translation></message>
<message><source>statics; in an opposed pair it includes the induced thrust Fr / (2 Y)</source><translation>Statik; bei angestellter Lagerung einschließlich der induzierten Axialkraft Fr / (2 Y)</translation></message>
<message><source>status</source><translation>Status</translation></message>
<message><source>steady running</source><translation>Dauerbetrieb</translation></message>
<message><source>steel</source><translation>Stahl</translation></message>
<message><source>steel, plain steel, medium carbon steel, CalculiX-Steel, C45, C45E, C45R, Ck45, 1C45, 1.0503, 1.1191, 1.1201, C40, C40E, Ck40, 1.0511, 1.1186, 1040, 1042, 1043, 1045, G10400, G10450, S40C, S43C, S45C, S48C, EN8, EN8D, 080M40, 080A42, 080M46, XC48</source><translation>steel, plain steel, medium carbon steel, CalculiX-Steel, C45, C45E, C45R, Ck45, 1C45, 1.0503, 1.1191, 1.1201, C40, C40E, Ck40, 1.0511, 1.1186, 1040, 1042, 1043, 1045, G10400, G10450, S40C, S43C, S45C, S48C, EN8, EN8D, 080M40, 080A42, 080M46, XC48</translation></message>
<message><source>steels</source><translation>Stähle</translation></message>
<message><source>stiffness</source><translation>Steifigkeit</translation></message>
<message><source>straddled where no bearings are given</source><translation>beidseitig gelagert, wo keine Lager angegeben sind</translation></message>
<message><source>straight</source><translation>gerade</translation></message>
<message><source>straight flanks</source><translation>gerade Flanken</translation></message>
<message><source>strength</source><translation>Festigkeit</translation></message>
<message><source>strength across the layers as a share of that along them</source><translation>Festigkeit quer zu den Schichten, bezogen auf die in Schichtrichtung</translation></message>
<message><source>strength factor</source><translation>Festigkeitsfaktor</translation></message>
<message><source>strength factor from the table</source><translation>Festigkeitsfaktor aus der Tabelle</translation></message>
<message><source>strength of the hub</source><translation>Festigkeit der Nabe</translation></message>
<message><source>strength of the shaft</source><translation>Festigkeit der Welle</translation></message>
<message><source>stress amplitude</source><translation>Spannungsamplitude</translation></message>
<message><source>stress amplitude in bending</source><translation>Spannungsamplitude bei Biegung</translation></message>
<message><source>stress amplitude in tension</source><translation>Spannungsamplitude bei Zug/Druck</translation></message>
<message><source>stress amplitude in torsion</source><translation>Spannungsamplitude bei Torsion</translation></message>
<message><source>stress at which one load may break the root</source><translation>Spannung, bei der eine einmalige Last den Zahnfuß brechen kann</translation></message>
<message><source>stress correction factor</source><translation>Spannungskorrekturfaktor</translation></message>
<message><source>stress correction of the test gear</source><translation>Spannungskorrekturfaktor des Prüfrads</translation></message>
<message><source>stress correction, loaded at the tip</source><translation>Spannungskorrektur bei Kraftangriff am Zahnkopf</translation></message>
<message><source>stress cycle factor for bending</source><translation>Lastspielfaktor für Biegung</translation></message>
<message><source>stress cycle factor for bending at 1e10 cycles</source><translation>Lastspielfaktor für Biegung bei 1e10 Lastspielen</translation></message>
<message><source>stress cycle factor for pitting</source><translation>Lastspielfaktor für Grübchenbildung</translation></message>
<message><source>stress gradient</source><translation>bezogenes Spannungsgefälle</translation></message>
<message><source>stress gradient in bending</source><translation>bezogenes Spannungsgefälle bei Biegung</translation></message>
<message><source>stress gradient in tension</source><translation>bezogenes Spannungsgefälle bei Zug/Druck</translation></message>
<message><source>stress gradient in torsion</source><translation>bezogenes Spannungsgefälle bei Torsion</translation></message>
<message><source>stress ratio</source><translation>Spannungsverhältnis</translation></message>
<message><source>stress ratio in bending</source><translation>Spannungsverhältnis bei Biegung</translation></message>
<message><source>stress ratio in tension</source><translation>Spannungsverhältnis bei Zug/Druck</translation></message>
<message><source>stress ratio in torsion</source><translation>Spannungsverhältnis bei Torsion</translation></message>
<message><source>structural</source><translation>Baustahl</translation></message>
<message><source>structural steel of the lowest grade, as rolled</source><translation>Baustahl der niedrigsten Sorte, Walzzustand</translation></message>
<message><source>structural steel, S235JR, S235J0, S235JO, S235J2, S235JRG1, S235JRG2, 1.0036, 1.0037, 1.0038, 1.0114, St37, St37-2, A36, SS400, Q235, St 37-2K, St E 255, S275N</source><translation>structural steel, S235JR, S235J0, S235JO, S235J2, S235JRG1, S235JRG2, 1.0036, 1.0037, 1.0038, 1.0114, St37, St37-2, A36, SS400, Q235, St 37-2K, St E 255, S275N</translation></message>
<message><source>structural steel, as rolled</source><translation>Baustahl, Walzzustand</translation></message>
<message><source>structure factor of the oil</source><translation>Schmierstoffstrukturfaktor</translation></message>
<message><source>such as -40 mm</source><translation>z. B. -40 mm</translation></message>
<message><source>such as 1.5</source><translation>z. B. 1,5</translation></message>
<message><source>such as 1450</source><translation>z. B. 1450</translation></message>
<message><source>such as 3.5</source><translation>z. B. 3,5</translation></message>
<message><source>such as 6205-2RS</source><translation>z. B. 6205-2RS</translation></message>
<message><source>sum of the rolling speeds</source><translation>Summengeschwindigkeit</translation></message>
<message><source>support factor</source><translation>Stützzahl</translation></message>
<message><source>support factor in bending</source><translation>Stützzahl bei Biegung</translation></message>
<message><source>support factor in tension</source><translation>Stützzahl bei Zug/Druck</translation></message>
<message><source>support factor in torsion</source><translation>Stützzahl bei Torsion</translation></message>
<message><source>surface</source><translation>Flanke</translation></message>
<message><source>surface HV</source><translation>HV (Oberfläche)</translation></message>
<message><source>surface condition factor</source><translation>Faktor des Oberflächenzustands</translation></message>
<message><source>surface pressure</source><translation>Flächenpressung</translation></message>
<message><source>surface stress factor</source><translation>Flankenpressungsfaktor</translation></message>
<message><source>survey</source><translation>Übersicht</translation></message>
<message><source>synonyms</source><translation>Synonyme</translation></message>
<message><source>synthetic oil</source><translation>synthetisches Öl</translation></message>
<message><source>table</source><translation>Tabelle</translation></message>
<message><source>tables</source><translation>Tabellen</translation></message>
<message><source>taken from {source:term}</source><translation>übernommen von: {source:term}</translation></message>
<message><source>takes thrust</source><translation>nimmt Axialkraft auf</translation></message>
<message><source>tan(λ - θ) / tan λ</source><translation>tan(λ - θ) / tan λ</translation></message>
<message><source>tandem</source><translation>Tandem-Anordnung</translation></message>
<message><source>tangential</source><translation>tangential</translation></message>
<message><source>tangential force at the mean circle</source><translation>Umfangskraft am mittleren Teilkreis</translation></message>
<message><source>tangential load</source><translation>Umfangskraft</translation></message>
<message><source>tangential load on the wheel</source><translation>Umfangskraft am Rad</translation></message>
<message><source>tapered</source><translation>Kegelrollenlager</translation></message>
<message><source>tau</source><translation>tau</translation></message>
<message><source>teeth</source><translation>Zähne</translation></message>
<message><source>teeth of the gear</source><translation>Zähnezahl des Zahnrads</translation></message>
<message><source>teeth of the mate</source><translation>Zähnezahl des Gegenrads</translation></message>
<message><source>teeth of the pinion</source><translation>Zähnezahl des Ritzels</translation></message>
<message><source>teeth of the ring's pinion cutter</source><translation>Zähnezahl des Schneidrads für das Hohlrad</translation></message>
<message><source>teeth of the virtual gear</source><translation>Zähnezahl des Ersatzstirnrads</translation></message>
<message><source>teeth of the virtual gear in the normal section</source><translation>Zähnezahl des Ersatzstirnrads im Normalschnitt</translation></message>
<message><source>teeth of the wheel</source><translation>Zähnezahl des Rads</translation></message>
<message><source>teeth that are {measured:.4g mm} thick, not {stated:.4g mm}</source><translation>Zahndicke {measured:.4g mm} statt {stated:.4g mm}</translation></message>
<message><source>temperature</source><translation>Temperatur</translation></message>
<message><source>temperature factor</source><translation>Temperaturfaktor</translation></message>
<message><source>temperature of the gear blanks</source><translation>Temperatur der Radkörper</translation></message>
<message><source>temperature of the oil</source><translation>Öltemperatur</translation></message>
<message><source>temperature of the oil in the sump</source><translation>Ölsumpftemperatur</translation></message>
<message><source>temperature of the wheel</source><translation>Temperatur des Rads</translation></message>
<message><source>tempered</source><translation>angelassen</translation></message>
<message><source>tempered and nitrided, with the strength of its core</source><translation>vergütet und nitriert, mit der Festigkeit des Kerns</translation></message>
<message><source>tensile</source><translation>Zug</translation></message>
<message><source>tensile strength</source><translation>Zugfestigkeit</translation></message>
<message><source>tensile strength at this size</source><translation>Zugfestigkeit bei dieser Größe</translation></message>
<message><source>tensile strength at yield</source><translation>Streckspannung</translation></message>
<message><source>tensile strength of the pin</source><translation>Zugfestigkeit des Querstifts</translation></message>
<message><source>test gears broke at 6 to 9 MPa within half a million cycles</source><translation>Prüfzahnräder brachen bei 6 bis 9 MPa innerhalb einer halben Million Lastwechsel</translation></message>
<message><source>text</source><translation>text</translation></message>
<message><source>that of the standard test gear</source><translation>Wert des Standard-Prüfrads</translation></message>
<message><source>the Palmgren-Miner rule</source><translation>Palmgren-Miner-Regel</translation></message>
<message><source>the alias *{anchor} must come after the end of the value with that anchor.</source><translation>Der Alias *{anchor} muss nach dem Ende des Werts mit diesem Anker stehen.</translation></message>
<message><source>the allowable stress already includes a margin</source><translation>die zulässige Spannung enthält schon eine Reserve</translation></message>
<message><source>the angle through which the output swings to and fro</source><translation>der Winkel, um den der Abtrieb hin- und herschwenkt</translation></message>
<message><source>the axes of bevel gears intersect, so they have no centre distance.</source><translation>Die Achsen von Kegelrädern schneiden sich, daher gibt es keinen Achsabstand.</translation></message>
<message><source>the axes of bevel gears intersect, so they have no centre_distance.</source><translation>Die Achsen von Kegelrädern schneiden sich, daher gibt es centre_distance nicht.</translation></message>
<message><source>the axial module</source><translation>der Axialmodul</translation></message>
<message><source>the bearing {name}</source><translation>Lager {name}</translation></message>
<message><source>the bearing's catalogue</source><translation>der Lagerkatalog</translation></message>
<message><source>the bearings of {shafts:shafts}</source><translation>die Lager von {shafts:shafts}</translation></message>
<message><source>the bearings {names}</source><translation>Lager {names}</translation></message>
<message><source>the belts and chains themselves, which only load their shafts</source><translation>die Riemen und Ketten selbst (sie belasten nur ihre Wellen)</translation></message>
<message><source>the bore has to be at least 0, and less than {most:g mm} to leave a wall.</source><translation>Die Bohrung muss mindestens 0 und kleiner als {most:g mm} sein, damit eine Wand bleibt.</translation></message>
<message><source>the bore of a measured gear comes from its solid. Change the solid instead.</source><translation>die Bohrung eines vermessenen Zahnrads stammt aus seinem Volumenkörper. Ändern Sie stattdessen den Volumenkörper.</translation></message>
<message><source>the bought part {label:label}</source><translation>Kaufteil {label:label}</translation></message>
<message><source>the bush</source><translation>die Gleitbuchse</translation></message>
<message><source>the cards of the next grades have 0.52 or more</source><translation>die Karten der nächsten Sorten nennen 0,52 oder mehr</translation></message>
<message><source>the centre distance, divided in the ratio of the teeth</source><translation>der Achsabstand, geteilt im Verhältnis der Zähnezahlen</translation></message>
<message><source>the coefficient of friction has to be at most 1.</source><translation>Die Reibungszahl darf höchstens 1 sein.</translation></message>
<message><source>the contact pattern is known to stay even under load</source><translation>das Tragbild bleibt unter Last nachweislich gleichmäßig</translation></message>
<message><source>the core of 20NiCrMo2</source><translation>der Kern von 20NiCrMo2</translation></message>
<message><source>the core of EN33</source><translation>der Kern von EN33</translation></message>
<message><source>the core of EN37</source><translation>der Kern von EN37</translation></message>
<message><source>the coupling joint of {name}</source><translation>Kupplungsverbindung von {name}</translation></message>
<message><source>the coupling key of {name}</source><translation>Kupplungspassfeder von {name}</translation></message>
<message><source>the creep of {joint:part}</source><translation>Kriechen von {joint:part}</translation></message>
<message><source>the cycloidal reducer of {label:label}</source><translation>das Zykloidgetriebe von {label:label}</translation></message>
<message><source>the default for metal gears</source><translation>die Vorgabe für Metallzahnräder</translation></message>
<message><source>the default for plastic gears</source><translation>die Vorgabe für Kunststoffzahnräder</translation></message>
<message><source>the distortion energy</source><translation>die Gestaltänderungsenergie</translation></message>
<message><source>the drive</source><translation>das Getriebe</translation></message>
<message><source>the driver's direction of rotation, seen from the positive end of its axis</source><translation>die Drehrichtung des treibenden Rads, vom positiven Ende seiner Achse aus gesehen</translation></message>
<message><source>the driving gear, or carrier; repeat it for several (default: found from motors, labels and speeds)</source><translation>das treibende Rad oder der treibende Planetenträger; für mehrere wiederholen (Standard: aus Motoren, Bezeichnungen und Drehzahlen ermittelt)</translation></message>
<message><source>the efficiency of each mesh, as in 0.98, or "computed"</source><translation>der Wirkungsgrad jedes Eingriffs, z. B. 0.98, oder "computed"</translation></message>
<message><source>the elastic beams, in the plane of action</source><translation>elastische Balken, in der Eingriffsebene</translation></message>
<message><source>the example of VDI 2736-3, for POM that slides at 1.6 m/s</source><translation>Beispiel in VDI 2736-3, für POM bei 1,6 m/s Gleitgeschwindigkeit</translation></message>
<message><source>the face, and the depth of the thread</source><translation>Zahnbreite und Gangtiefe</translation></message>
<message><source>the face, as far as the contact lines fill it</source><translation>die Zahnbreite, soweit die Berührlinien sie ausfüllen</translation></message>
<message><source>the flanks are relieved towards their ends</source><translation>die Flanken sind zu den Enden hin zurückgenommen</translation></message>
<message><source>the force that a rack delivers, as in "800 N"</source><translation>die Kraft, die eine Zahnstange abgibt, z. B. "800 N"</translation></message>
<message><source>the formulas for hub joints</source><translation>die Formeln für Nabenverbindungen</translation></message>
<message><source>the gear is printed lying on its side face</source><translation>das Zahnrad wird auf der Stirnseite liegend gedruckt</translation></message>
<message><source>the gear is printed standing or tilted, so its teeth can break between layers</source><translation>das Zahnrad wird stehend oder geneigt gedruckt, daher können seine Zähne zwischen den Schichten brechen</translation></message>
<message><source>the gears outside this train</source><translation>die Zahnräder außerhalb dieses Räderzugs</translation></message>
<message><source>the gears that the export left out</source><translation>beim Export ausgelassene Zahnräder</translation></message>
<message><source>the grade of the oil</source><translation>die Viskositätsklasse des Öls</translation></message>
<message><source>the heating of the housing of {gears:parts}</source><translation>die Erwärmung des Gehäuses von {gears:parts}</translation></message>
<message><source>the heating of {gears:parts}</source><translation>die Erwärmung von {gears:parts}</translation></message>
<message><source>the hidden later version {label:label} of {gear:part}</source><translation>die ausgeblendete spätere Version {label:label} von {gear:part}</translation></message>
<message><source>the highest application factor of the gears</source><translation>der größte Anwendungsfaktor der Zahnräder</translation></message>
<message><source>the highest value in VDI 2736-2, because printed flanks are rough</source><translation>der höchste Wert in VDI 2736-2, weil gedruckte Flanken rau sind</translation></message>
<message><source>the hob rounds the roots, whatever the model shows; printed gears keep the roots of the model</source><translation>der Wälzfräser rundet die Zahnfüße aus, unabhängig vom Modell; gedruckte Zahnräder behalten die Zahnfüße des Modells</translation></message>
<message><source>the hours a day, or the life divided by 1667 days, times the contacts in a revolution</source><translation>die Stunden am Tag oder die Lebensdauer geteilt durch 1667 Tage, mal die Eingriffe je Umdrehung</translation></message>
<message><source>the hub joint of {name}</source><translation>Nabenverbindung von {name}</translation></message>
<message><source>the joint</source><translation>die Verbindung</translation></message>
<message><source>the joint under the teeth of {gear:part}</source><translation>die Fügestelle unter den Zähnen von {gear:part}</translation></message>
<message><source>the key 'from' is missing. The first step needs the place where it starts, such as `from: 0`.</source><translation>Der Schlüssel 'from' fehlt. Der erste Abschnitt braucht seine Anfangsposition, z. B. `from: 0`.</translation></message>
<message><source>the key 'module' or 'diametral_pitch' is missing.</source><translation>Der Schlüssel 'module' oder 'diametral_pitch' fehlt.</translation></message>
<message><source>the key 'speed' is missing. Give `speed: 0` for a load that stands still.</source><translation>Der Schlüssel 'speed' fehlt. Geben Sie für eine Last im Stillstand `speed: 0` an.</translation></message>
<message><source>the key '{key}' is missing.</source><translation>Der Schlüssel '{key}' fehlt.</translation></message>
<message><source>the key '{key}' is repeated.</source><translation>Der Schlüssel '{key}' kommt mehrfach vor.</translation></message>
<message><source>the key at {at:.4g mm}</source><translation>die Passfeder bei {at:.4g mm}</translation></message>
<message><source>the key of {name}</source><translation>Passfeder von {name}</translation></message>
<message><source>the keys of the axle of {axle:part}</source><translation>Passfedern der Achse von {axle:part}</translation></message>
<message><source>the keyway</source><translation>Passfedernut</translation></message>
<message><source>the kind {first:term} cannot run with the kind {second:term}.</source><translation>Die Art {first:term} kann nicht mit der Art {second:term} laufen.</translation></message>
<message><source>the language of reports and messages: {codes:list or} (default: ${variable}, or English)</source><translation>die Sprache der Berichte und Meldungen: {codes:list or} (Vorgabe: ${variable}, sonst Englisch)</translation></message>
<message><source>the larger of K_A times the running torque, and the peak torque</source><translation>der größere Wert aus K_A mal Betriebsdrehmoment und Spitzendrehmoment</translation></message>
<message><source>the largest diameter of the shaft</source><translation>der größte Durchmesser der Welle</translation></message>
<message><source>the life curve of DIN 3996, in place of the hours in K_A; AGMA 6134 has none</source><translation>die Lebensdauerlinie der DIN 3996 anstelle der Stunden in K_A; AGMA 6134 hat keine</translation></message>
<message><source>the life of the bearings</source><translation>die Lebensdauer der Lager</translation></message>
<message><source>the life of {bearings:bearings}</source><translation>die Lebensdauer von {bearings:bearings}</translation></message>
<message><source>the life times the contacts in a revolution</source><translation>die Lebensdauer mal die Eingriffe je Umdrehung</translation></message>
<message><source>the limits of the bush's material</source><translation>die Grenzwerte des Buchsenwerkstoffs</translation></message>
<message><source>the load</source><translation>die Last</translation></message>
<message><source>the load is calculated</source><translation>die Last ist berechnet</translation></message>
<message><source>the load is estimated</source><translation>die Last ist geschätzt</translation></message>
<message><source>the load is measured, and all factors are known</source><translation>die Last ist gemessen, und alle Faktoren sind bekannt</translation></message>
<message><source>the load of {gear:part} on {shaft:shaft}</source><translation>die Last von {gear:part} auf {shaft:shaft}</translation></message>
<message><source>the load over the projected area</source><translation>die Last geteilt durch die projizierte Fläche</translation></message>
<message><source>the lower of Shigley's 1035 and FreeCAD's 1C35</source><translation>der kleinere Wert von 1035 nach Shigley und 1C35 nach FreeCAD</translation></message>
<message><source>the lowest of its limits</source><translation>der kleinste ihrer Grenzwerte</translation></message>
<message><source>the lowest over the highest load: 1 is steady, 0 pulsates, and -1 reverses</source><translation>kleinste durch größte Last: 1 ist ruhend, 0 schwellend und -1 wechselnd</translation></message>
<message><source>the lowest over the highest torque, from the shocks and the load cases</source><translation>kleinstes durch größtes Drehmoment, aus den Stößen und den Lastfällen</translation></message>
<message><source>the lubricant at its running temperature</source><translation>der Schmierstoff bei Betriebstemperatur</translation></message>
<message><source>the material of all gears</source><translation>der Werkstoff aller Zahnräder</translation></message>
<message><source>the material of all shafts</source><translation>der Werkstoff aller Wellen</translation></message>
<message><source>the material of the bush</source><translation>der Werkstoff der Gleitbuchse</translation></message>
<message><source>the mean of both gears</source><translation>Mittelwert beider Zahnräder</translation></message>
<message><source>the mean of the bore and the outside diameter</source><translation>der Mittelwert aus Bohrung und Außendurchmesser</translation></message>
<message><source>the member that does not turn: a gear or "carrier" (default: the ring gear)</source><translation>das feststehende Glied: ein Zahnrad oder "carrier" (Standard: das Hohlrad)</translation></message>
<message><source>the mesh of {gears:parts}</source><translation>der Eingriff von {gears:parts}</translation></message>
<message><source>the method that gives the verdict, or ISO or AGMA</source><translation>das Verfahren, das das Ergebnis bestimmt, oder ISO oder AGMA</translation></message>
<message><source>the metric name of K_O</source><translation>der metrische Name von K_O</translation></message>
<message><source>the metric name of K_m</source><translation>der metrische Name von K_m</translation></message>
<message><source>the most current method</source><translation>das aktuellste Verfahren</translation></message>
<message><source>the motor of {case}</source><translation>Motor von {case}</translation></message>
<message><source>the motor without its gearbox</source><translation>der Motor ohne sein Getriebe</translation></message>
<message><source>the motor, as in "NEMA 17", "NEO at 40 A" or "{figures}"</source><translation>der Motor, z. B. "NEMA 17", "NEO at 40 A" oder "{figures}"</translation></message>
<message><source>the nesting is deeper than the limit of {most} levels.</source><translation>Die Verschachtelung überschreitet die Grenze von {most} Ebenen.</translation></message>
<message><source>the normal module</source><translation>der Normalmodul</translation></message>
<message><source>the normal module; for a bevel gear, the module at the outer end of the shared face</source><translation>Normalmodul; beim Kegelrad der Modul am äußeren Ende der gemeinsamen Zahnbreite</translation></message>
<message><source>the number of planets that one planet stands for</source><translation>die Zahl der Planetenräder, für die ein Planetenrad steht</translation></message>
<message><source>the outer pitch diameter</source><translation>der äußere Teilkreisdurchmesser</translation></message>
<message><source>the outer point of single contact, or the outermost contact in a mesh with plastic; on a rack, the height above the reference line</source><translation>äußerer Einzeleingriffspunkt, bei einem Eingriff mit Kunststoff der äußerste Berührpunkt; bei einer Zahnstange die Höhe über der Profilbezugslinie</translation></message>
<message><source>the overlap of the two faces</source><translation>die Überlappung der beiden Zahnbreiten</translation></message>
<message><source>the parts of {label:label}</source><translation>die Teile von {label:label}</translation></message>
<message><source>the peak torque, or the torque at standstill</source><translation>das Spitzendrehmoment oder das Drehmoment im Stillstand</translation></message>
<message><source>the pins of the planets</source><translation>die Bolzen der Planetenräder</translation></message>
<message><source>the pitch diameter of a worm is from {least} to {most} modules.</source><translation>Der Mittenkreisdurchmesser einer Schnecke beträgt {least} bis {most} Moduln.</translation></message>
<message><source>the plain section at {at:.4g mm}</source><translation>glatter Querschnitt bei {at:.4g mm}</translation></message>
<message><source>the positions of {gears:parts} refer to each other in a circle. Place one of these gears with 'at', or leave out its position.</source><translation>Die Positionen von {gears:parts} verweisen im Kreis aufeinander. Platzieren Sie eines dieser Zahnräder mit 'at' oder lassen Sie seine Position weg.</translation></message>
<message><source>the power at the driver, as in "10 kW"</source><translation>die Leistung am treibenden Rad, z. B. "10 kW"</translation></message>
<message><source>the power that the output delivers</source><translation>die Leistung, die der Abtrieb abgibt</translation></message>
<message><source>the preload of {bearing:bearing}</source><translation>Vorspannung von {bearing:bearing}</translation></message>
<message><source>the profile shift, reduced by the thinning for backlash</source><translation>Profilverschiebung, vermindert um das Zahndickenabmaß für das Flankenspiel</translation></message>
<message><source>the pulley joint of {name}</source><translation>Riemenscheibenverbindung von {name}</translation></message>
<message><source>the pulley key of {name}</source><translation>Riemenscheiben-Passfeder von {name}</translation></message>
<message><source>the rating and the service factor already include a margin</source><translation>die Nachrechnung und der Betriebsfaktor enthalten schon eine Reserve</translation></message>
<message><source>the reference diameter; for a rack, the diameter of its pinion</source><translation>der Teilkreisdurchmesser; bei einer Zahnstange der Durchmesser ihres Ritzels</translation></message>
<message><source>the required life, as in "5000 h", "5 years" or "1e6 cycles"</source><translation>die geforderte Lebensdauer, z. B. "5000 h", "5 years" oder "1e6 cycles"</translation></message>
<message><source>the resultant of all its meshes</source><translation>Resultierende aller Eingriffe des Ritzels</translation></message>
<message><source>the risk is high below 1, and low above 2</source><translation>das Risiko ist unter 1 hoch und über 2 gering</translation></message>
<message><source>the root's curve; those of POM and PA66 times 0.85, which fits the example of VDI 2736-3</source><translation>Kurve des Zahnfußes; bei POM und PA66 mal 0,85, passend zum Beispiel in VDI 2736-3</translation></message>
<message><source>the roughness Rz has to be above 0 and at most {most:g} µm.</source><translation>Die Rautiefe Rz muss größer als 0 sein und darf höchstens {most:g} µm betragen.</translation></message>
<message><source>the running torque</source><translation>das Betriebsdrehmoment</translation></message>
<message><source>the safe stress already includes a margin</source><translation>die zulässige Spannung enthält bereits eine Reserve</translation></message>
<message><source>the same as for other gears</source><translation>wie bei anderen Zahnrädern</translation></message>
<message><source>the same as rho_rel</source><translation>gleich rho_rel</translation></message>
<message><source>the same value</source><translation>derselbe Wert</translation></message>
<message><source>the scuffing of {gears:parts}</source><translation>das Fressen von {gears:parts}</translation></message>
<message><source>the seat of {key:key}</source><translation>Nut von {key:key}</translation></message>
<message><source>the section between shaft and hub</source><translation>der Querschnitt zwischen Welle und Nabe</translation></message>
<message><source>the seller's data sheet</source><translation>Datenblatt des Händlers</translation></message>
<message><source>the servo at 4.8 V</source><translation>der Servo bei 4,8 V</translation></message>
<message><source>the servo at 6 V</source><translation>der Servo bei 6 V</translation></message>
<message><source>the servo at 6.8 V</source><translation>der Servo bei 6,8 V</translation></message>
<message><source>the shaft</source><translation>die Welle</translation></message>
<message><source>the shaft between the bearings</source><translation>die Welle zwischen den Lagern</translation></message>
<message><source>the shaft of {name}</source><translation>Welle von {name}</translation></message>
<message><source>the shaft {name}</source><translation>Welle {name}</translation></message>
<message><source>the share that Boston allows its untreated steels</source><translation>der Anteil, den Boston für unbehandelte Stähle zulässt</translation></message>
<message><source>the share that KHK allows stainless steel</source><translation>der Anteil, den KHK für nichtrostenden Stahl zulässt</translation></message>
<message><source>the smoothing cannot be negative.</source><translation>Die Glättung darf nicht negativ sein.</translation></message>
<message><source>the softest grey iron (EN-GJL-100)</source><translation>der weichste Grauguss (EN-GJL-100)</translation></message>
<message><source>the solved body over a solid blank</source><translation>berechneter Radkörper, bezogen auf einen vollen Radkörper</translation></message>
<message><source>the speed of the driver, as in "1500 rpm"; without a load, the answer is how much it can carry</source><translation>die Drehzahl des treibenden Rads, z. B. "1500 rpm"; ohne Last erfahren Sie, wie viel das Getriebe übertragen kann</translation></message>
<message><source>the speed of the output, as in "30 rpm" or "0.2 m/s"</source><translation>die Drehzahl oder Geschwindigkeit des Abtriebs, z. B. "30 rpm" oder "0.2 m/s"</translation></message>
<message><source>the spokes of {gear:part} near the hub</source><translation>die Speichen von {gear:part} nahe der Nabe</translation></message>
<message><source>the sprocket joint of {name}</source><translation>Kettenradverbindung von {name}</translation></message>
<message><source>the sprocket key of {name}</source><translation>Kettenrad-Passfeder von {name}</translation></message>
<message><source>the stage of {gear:part}</source><translation>die Stufe von {gear:part}</translation></message>
<message><source>the static safety of {bearing:bearing}</source><translation>statische Tragsicherheit von {bearing:bearing}</translation></message>
<message><source>the steel of HPC's standard worms</source><translation>der Stahl der Standardschnecken von HPC</translation></message>
<message><source>the stiffness of the axle of {gear:part}</source><translation>die Steifigkeit der Achse von {gear:part}</translation></message>
<message><source>the strain-wave drive of {label:label}</source><translation>das Wellgetriebe von {label:label}</translation></message>
<message><source>the strength and stiffness of the shafts</source><translation>die Festigkeit und Steifigkeit der Wellen</translation></message>
<message><source>the strength and stiffness of {shafts:shafts}</source><translation>die Festigkeit und Steifigkeit von {shafts:shafts}</translation></message>
<message><source>the strength of {gears:parts} under one overload</source><translation>die Festigkeit von {gears:parts} bei einmaliger Überlast</translation></message>
<message><source>the strength of {shaft:shaft}</source><translation>Festigkeit von {shaft:shaft}</translation></message>
<message><source>the stress factors already include a margin</source><translation>die Spannungsfaktoren enthalten schon eine Reserve</translation></message>
<message><source>the surface of the shaft</source><translation>die Oberfläche der Welle</translation></message>
<message><source>the survey's own figure</source><translation>der Wert der Übersicht selbst</translation></message>
<message><source>the tag {tag} has no meaning here. Remove it.</source><translation>Das Tag {tag} hat hier keine Bedeutung. Entfernen Sie es.</translation></message>
<message><source>the teeth and the rim have no voids</source><translation>Zähne und Zahnkranz haben keine Hohlräume</translation></message>
<message><source>the teeth are greased</source><translation>die Zähne sind gefettet</translation></message>
<message><source>the teeth of a sector span less than 360°. For a whole gear, leave `sector` out.</source><translation>Die Zähne eines Segments umfassen weniger als 360°. Lassen Sie `sector` bei einem ganzen Zahnrad weg.</translation></message>
<message><source>the teeth of {gears:parts}</source><translation>Verzahnung von {gears:parts}</translation></message>
<message><source>the temperature around the gears</source><translation>Umgebungstemperatur der Zahnräder</translation></message>
<message><source>the temperature around the housing</source><translation>die Temperatur um das Gehäuse</translation></message>
<message><source>the thrust face of {bush:bearing}</source><translation>Anlauffläche von {bush:bearing}</translation></message>
<message><source>the thrust on {bearing:bearing}</source><translation>Axialkraft auf {bearing:bearing}</translation></message>
<message><source>the tilt across the face</source><translation>Neigung über die Zahnbreite</translation></message>
<message><source>the tilting moment on {bearing:bearing}</source><translation>Kippmoment auf {bearing:bearing}</translation></message>
<message><source>the tolerance has to be from 0 % to 50 %. Write it with the % sign.</source><translation>Die Toleranz muss zwischen 0 % und 50 % liegen. Schreiben Sie sie mit dem Zeichen %.</translation></message>
<message><source>the tooth strength of {gears:parts}</source><translation>die Zahnfestigkeit von {gears:parts}</translation></message>
<message><source>the torque at the driver, as in "50 Nm"</source><translation>das Drehmoment am treibenden Rad, z. B. "50 Nm"</translation></message>
<message><source>the torque of a stall or a shock at the driver</source><translation>das Drehmoment am treibenden Rad beim Blockieren oder bei einem Stoß</translation></message>
<message><source>the torque that the output delivers</source><translation>das Drehmoment, das der Abtrieb abgibt</translation></message>
<message><source>the train to rate, as `inspect` lists them (default: the first)</source><translation>der nachzurechnende Räderzug, wie von `inspect` aufgelistet (Standard: der erste)</translation></message>
<message><source>the true line load, or w_min if that is higher</source><translation>die tatsächliche Linienlast oder w_min, wenn das größer ist</translation></message>
<message><source>the unit in which STL files were drawn: mm (default), cm, inch or m</source><translation>die Einheit, in der STL-Dateien gezeichnet wurden: mm (Standard), cm, inch oder m</translation></message>
<message><source>the units of the report</source><translation>die Einheiten des Berichts</translation></message>
<message><source>the usual conversion to hardness</source><translation>die übliche Umwertung in Härte</translation></message>
<message><source>the value is missing.</source><translation>Der Wert fehlt.</translation></message>
<message><source>the wear and pitting of {gears:parts}</source><translation>Verschleiß und Grübchenbildung von {gears:parts}</translation></message>
<message><source>the wear of {gears:parts} without a lubricant</source><translation>der Verschleiß von {gears:parts} ohne Schmierstoff</translation></message>
<message><source>the width that both gears share</source><translation>die gemeinsame Breite beider Zahnräder</translation></message>
<message><source>the worm drives, and a worm pair has a ratio from 1:1 to {most}:1, not {ratio:g}.</source><translation>Die Schnecke treibt, und ein Schneckenradsatz hat eine Übersetzung von 1:1 bis {most}:1, nicht {ratio:g}.</translation></message>
<message><source>the {key} has to be above 0. For an output that does not move, give `speed: 0`.</source><translation>{key} muss größer als 0 sein. Geben Sie für einen stillstehenden Abtrieb `speed: 0` an.</translation></message>
<message><source>the {kind:term}</source><translation>{kind:term}</translation></message>
<message><source>the {kind:term} in {joint:part}</source><translation>{kind:term} in {joint:part}</translation></message>
<message><source>the {name}</source><translation>{name}</translation></message>
<message><source>the {notch:term} at {at:.4g mm}</source><translation>{notch:term} bei {at:.4g mm}</translation></message>
<message><source>theoretical single stiffness</source><translation>theoretische Einzelfedersteifigkeit</translation></message>
<message><source>there are voids behind the walls</source><translation>hinter den Wänden liegen Hohlräume</translation></message>
<message><source>thermal flash factor</source><translation>Blitzfaktor</translation></message>
<message><source>thermal resistance of the housing</source><translation>Wärmewiderstand des Gehäuses</translation></message>
<message><source>these arguments are missing: {names}</source><translation>diese Argumente fehlen: {names}</translation></message>
<message><source>these arguments are unknown: {names}</source><translation>diese Argumente sind unbekannt: {names}</translation></message>
<message><source>theta</source><translation>theta</translation></message>
<message><source>thick</source><translation>dick</translation></message>
<message><source>thickness modification of each flank</source><translation>Zahndickenänderung je Flanke</translation></message>
<message><source>thickness of the oil film</source><translation>Schmierspaltdicke</translation></message>
<message><source>thickness of the rim under the teeth</source><translation>Dicke des Zahnkranzes unter den Zähnen</translation></message>
<message><source>thickness of the tooth at its tip</source><translation>Zahndicke am Zahnkopf</translation></message>
<message><source>thickness of the tooth where it shears</source><translation>Zahndicke an der Scherstelle</translation></message>
<message><source>thickness of the worn root</source><translation>Dicke des verschlissenen Zahnfußes</translation></message>
<message><source>thickness shift</source><translation>Zahndickenänderung</translation></message>
<message><source>thin</source><translation>dünn</translation></message>
<message><source>this GearLoad reads format {known}, not {text}. Update GearLoad to use this file.</source><translation>Dieses GearLoad liest das Format {known}, nicht {text}. Aktualisieren Sie GearLoad, um diese Datei zu verwenden.</translation></message>
<message><source>this gear is not in train {train}. Give only one of `driver` and `train`.</source><translation>dieses Zahnrad gehört nicht zu Räderzug {train}. Geben Sie nur `driver` oder nur `train` an.</translation></message>
<message><source>this is an SAE grade, which covers a wide range of viscosities. Give the viscosity at 40 °C from the oil's data sheet, as in 150 cSt, or its ISO VG.</source><translation>Das ist eine SAE-Klasse, die einen weiten Viskositätsbereich umfasst. Geben Sie die Viskosität bei 40 °C aus dem Datenblatt des Öls an, z. B. 150 cSt, oder seine ISO VG.</translation></message>
<message><source>this key belongs in a case of `duty_cycle`.</source><translation>dieser Schlüssel gehört in einen Lastfall von `duty_cycle`.</translation></message>
<message><source>this size is measured from the flat to the opposite side of the shaft, so it has to be between {radius:g mm} and {diameter:g mm}.</source><translation>Dieses Maß reicht von der Abflachung bis zur Gegenseite der Welle und muss daher zwischen {radius:g mm} und {diameter:g mm} liegen.</translation></message>
<message><source>this step starts and ends at {end:g mm}, so it has no length.</source><translation>Dieser Abschnitt beginnt und endet bei {end:g mm}, hat also keine Länge.</translation></message>
<message><source>three quarters of the teeth carry, or all teeth in plastic</source><translation>drei Viertel der Zähne tragen, bei Kunststoff alle</translation></message>
<message><source>throat diameter</source><translation>Kopfkreisdurchmesser in der Kehle</translation></message>
<message><source>through hardened</source><translation>vergütet</translation></message>
<message><source>through-hardened steel</source><translation>vergüteter Stahl</translation></message>
<message><source>thrust</source><translation>Axialkraft</translation></message>
<message><source>thrust roller</source><translation>Axial-Rollenlager</translation></message>
<message><source>tilt of the shafts against each other, for each N</source><translation>Neigung der Wellen gegeneinander, je N</translation></message>
<message><source>tin</source><translation>Zinn</translation></message>
<message><source>tip clearance</source><translation>Kopfspiel</translation></message>
<message><source>tip deflection</source><translation>Zahnkopfverformung</translation></message>
<message><source>tip diameter</source><translation>Kopfkreisdurchmesser</translation></message>
<message><source>tip diameter with corrected teeth</source><translation>Kopfkreisdurchmesser bei korrigierter Verzahnung</translation></message>
<message><source>tip radius of the cutter in modules</source><translation>Kopfrundungsradius des Schneidrads in Moduln</translation></message>
<message><source>tip radius of the tool</source><translation>Kopfrundungsradius des Werkzeugs</translation></message>
<message><source>tip relief</source><translation>Kopfrücknahme</translation></message>
<message><source>tip relief and helix corrections that suit the load</source><translation>Kopfrücknahme und Flankenlinienkorrekturen passend zur Last</translation></message>
<message><source>tip relief factor</source><translation>Kopfrücknahmefaktor</translation></message>
<message><source>tip relief of the mesh</source><translation>Kopfrücknahme im Eingriff</translation></message>
<message><source>tip relief that suits the load</source><translation>zur Last passende Kopfrücknahme</translation></message>
<message><source>title</source><translation>Titel</translation></message>
<message><source>to suit the material</source><translation>passend zum Werkstoff</translation></message>
<message><source>to the outer end of the shared face</source><translation>bis zum äußeren Ende der gemeinsamen Zahnbreite</translation></message>
<message><source>tooth breakage</source><translation>Zahnbruch</translation></message>
<message><source>tooth form factor</source><translation>Zahnformfaktor</translation></message>
<message><source>tooth loss factor</source><translation>Zahnverlustfaktor</translation></message>
<message><source>tooth profile factor</source><translation>Zahnformfaktor</translation></message>
<message><source>tooth thickness at the critical section</source><translation>Zahndicke im kritischen Querschnitt</translation></message>
<message><source>toothed belt</source><translation>Zahnriemen</translation></message>
<message><source>torque</source><translation>Drehmoment</translation></message>
<message><source>torque on the pinion</source><translation>Drehmoment am Ritzel</translation></message>
<message><source>torque on the wheel</source><translation>Drehmoment am Rad</translation></message>
<message><source>torque on the worm</source><translation>Drehmoment an der Schnecke</translation></message>
<message><source>torque that the joint carries</source><translation>übertragbares Drehmoment der Verbindung</translation></message>
<message><source>torsion stress in the shaft</source><translation>Torsionsspannung in der Welle</translation></message>
<message><source>total contact ratio</source><translation>Gesamtüberdeckung</translation></message>
<message><source>total contact ratio of the virtual gears</source><translation>Gesamtüberdeckung der Ersatzstirnräder</translation></message>
<message><source>total factor in bending</source><translation>Gesamteinflussfaktor bei Biegung</translation></message>
<message><source>total factor in tension</source><translation>Gesamteinflussfaktor bei Zug/Druck</translation></message>
<message><source>total factor in torsion</source><translation>Gesamteinflussfaktor bei Torsion</translation></message>
<message><source>total running time</source><translation>Gesamtlaufzeit</translation></message>
<message><source>tough resin</source><translation>zähes Harz</translation></message>
<message><source>traits</source><translation>Merkmale</translation></message>
<message><source>transmission accuracy number</source><translation>Qualitätszahl der Übertragungsgenauigkeit</translation></message>
<message><source>transmitted tangential load</source><translation>übertragene Umfangskraft</translation></message>
<message><source>transverse</source><translation>Stirnschnitt</translation></message>
<message><source>transverse contact ratio</source><translation>Profilüberdeckung</translation></message>
<message><source>transverse contact ratio of the virtual gears</source><translation>Profilüberdeckung der Ersatzstirnräder</translation></message>
<message><source>transverse load factor before its limits</source><translation>Stirnfaktor vor der Begrenzung</translation></message>
<message><source>transverse load factor for bending</source><translation>Stirnfaktor (Zahnfuß)</translation></message>
<message><source>transverse load factor for contact</source><translation>Stirnfaktor (Flanke)</translation></message>
<message><source>transverse module</source><translation>Stirnmodul</translation></message>
<message><source>transverse module {module:.5g} mm, transverse pressure angle {angle:.3g °}</source><translation>Stirnmodul {module:.5g} mm, Stirneingriffswinkel {angle:.3g °}</translation></message>
<message><source>transverse pressure angle</source><translation>Stirneingriffswinkel</translation></message>
<message><source>treated</source><translation>behandelt</translation></message>
<message><source>treatment</source><translation>Behandlung</translation></message>
<message><source>treatments</source><translation>Behandlungen</translation></message>
<message><source>twist</source><translation>Verdrehung</translation></message>
<message><source>two screws opposite each other</source><translation>zwei gegenüberliegende Gewindestifte</translation></message>
<message><source>two thirds</source><translation>zwei Drittel</translation></message>
<message><source>types</source><translation>Typen</translation></message>
<message><source>typical contamination</source><translation>typische Verunreinigung</translation></message>
<message><source>unalloyed (G200)</source><translation>unlegiert (G200)</translation></message>
<message><source>unalloyed (SC46)</source><translation>unlegiert (SC46)</translation></message>
<message><source>unbalanced</source><translation>unbalanced</translation></message>
<message><source>uncertain</source><translation>ungewiss</translation></message>
<message><source>unconfirmed</source><translation>unbestätigt</translation></message>
<message><source>uneven running</source><translation>ungleichförmiger Lauf</translation></message>
<message><source>uniform</source><translation>gleichmäßig</translation></message>
<message><source>unit</source><translation>Einheit</translation></message>
<message><source>unit system</source><translation>Einheitensystem</translation></message>
<message><source>unknown: {material}</source><translation>unbekannt: {material}</translation></message>
<message><source>unmodified</source><translation>nicht modifiziert</translation></message>
<message><source>untreated</source><translation>unbehandelt</translation></message>
<message><source>upright</source><translation>stehend</translation></message>
<message><source>usage:</source><translation>Aufruf:</translation></message>
<message><source>use</source><translation>Nutzung</translation></message>
<message><source>user</source><translation>Benutzer</translation></message>
<message><source>usual</source><translation>üblich</translation></message>
<message><source>usual for a mineral oil of this grade</source><translation>üblich für ein Mineralöl dieser Viskositätsklasse</translation></message>
<message><source>usual for the base of the oil</source><translation>üblich für das Grundöl</translation></message>
<message><source>usual for the grade and the base</source><translation>üblich für Viskositätsklasse und Grundöl</translation></message>
<message><source>usual for the grade and the base of the oil</source><translation>üblich für die Viskositätsklasse und das Grundöl</translation></message>
<message><source>value</source><translation>Wert</translation></message>
<message><source>velocity factor</source><translation>Geschwindigkeitsfaktor</translation></message>
<message><source>very severe contamination</source><translation>sehr starke Verunreinigung</translation></message>
<message><source>very stiff</source><translation>sehr steif</translation></message>
<message><source>virtual contact ratio</source><translation>Ersatz-Profilüberdeckung</translation></message>
<message><source>virtual tooth count</source><translation>Ersatzzähnezahl</translation></message>
<message><source>viscosity at 100 °C</source><translation>Viskosität bei 100 °C</translation></message>
<message><source>viscosity at 40 °C</source><translation>Viskosität bei 40 °C</translation></message>
<message><source>viscosity of the oil at its temperature</source><translation>Viskosität bei Öltemperatur</translation></message>
<message><source>viscosity ratio</source><translation>Viskositätsverhältnis</translation></message>
<message><source>walls</source><translation>Wände</translation></message>
<message><source>warming of the sump without load</source><translation>Erwärmung des Ölsumpfs ohne Last</translation></message>
<message><source>warning</source><translation>Warnung</translation></message>
<message><source>weak</source><translation>nachgiebig</translation></message>
<message><source>wear</source><translation>Verschleiß</translation></message>
<message><source>wear coefficient</source><translation>Verschleißkoeffizient</translation></message>
<message><source>wear in the required life</source><translation>Verschleiß in der geforderten Lebensdauer</translation></message>
<message><source>weight of the mesh stiffness at resonance</source><translation>Gewichtung der Eingriffsfedersteifigkeit bei Resonanz</translation></message>
<message><source>weight of the mesh stiffness below resonance</source><translation>Gewichtung der Eingriffsfedersteifigkeit unterhalb der Resonanz</translation></message>
<message><source>weight of the profile deviation</source><translation>Gewichtung der Profilabweichung</translation></message>
<message><source>weight of the profile deviation above resonance</source><translation>Gewichtung der Profilabweichung oberhalb der Resonanz</translation></message>
<message><source>welding factor</source><translation>Gefügefaktor</translation></message>
<message><source>wheel</source><translation>Rad</translation></message>
<message><source>wheel teeth</source><translation>Zähnezahl des Rads</translation></message>
<message><source>wheel teeth divided by pinion teeth</source><translation>Zähnezahl des Rads geteilt durch Zähnezahl des Ritzels</translation></message>
<message><source>wheel torque for bending</source><translation>Raddrehmoment für Biegung</translation></message>
<message><source>wheel torque for static strength</source><translation>Raddrehmoment für statische Festigkeit</translation></message>
<message><source>wheel torque for strength</source><translation>Raddrehmoment für Festigkeit</translation></message>
<message><source>wheel torque for wear</source><translation>Raddrehmoment für Verschleiß</translation></message>
<message><source>wheels</source><translation>Räder</translation></message>
<message><source>white or ferritic black malleable iron (EN-GJMW-350-4)</source><translation>weißer oder ferritischer schwarzer Temperguss (EN-GJMW-350-4)</translation></message>
<message><source>whole depth</source><translation>Zahnhöhe</translation></message>
<message><source>width of one flat</source><translation>Breite einer Abflachung</translation></message>
<message><source>width of the bush</source><translation>Breite der Gleitbuchse</translation></message>
<message><source>width of the contact pattern</source><translation>Breite des Tragbilds</translation></message>
<message><source>width of the groove</source><translation>Nutbreite</translation></message>
<message><source>width of the key</source><translation>Breite der Passfeder</translation></message>
<message><source>width over which the worm reaches into the wheel</source><translation>Breite, auf der die Schnecke in das Rad eingreift</translation></message>
<message><source>with its aliases expanded, the file exceeds the limit of {most} values.</source><translation>Mit aufgelösten Aliasen überschreitet die Datei die Grenze von {most} Werten.</translation></message>
<message><source>work hardening factor</source><translation>Werkstoffpaarungsfaktor</translation></message>
<message><source>work-hardened aluminium (AlMg3F24), with bare flanks</source><translation>kaltverfestigtes Aluminium (AlMg3F24), mit unbeschichteten Flanken</translation></message>
<message><source>working pitch diameter</source><translation>Betriebswälzkreisdurchmesser</translation></message>
<message><source>working pressure angle</source><translation>Betriebseingriffswinkel</translation></message>
<message><source>working transverse pressure angle</source><translation>Betriebseingriffswinkel im Stirnschnitt</translation></message>
<message><source>worm</source><translation>Schnecke</translation></message>
<message><source>worm pairs are sized only for a shaft angle of 90°.</source><translation>Schneckenradsätze werden nur für einen Achsenwinkel von 90° ausgelegt.</translation></message>
<message><source>worm wheel</source><translation>Schneckenrad</translation></message>
<message><source>worm_wheel</source><translation>Schneckenrad</translation></message>
<message><source>worms: computed</source><translation>Schnecken: berechnet</translation></message>
<message><source>years</source><translation>Jahre</translation></message>
<message><source>yes</source><translation>ja</translation></message>
<message><source>yield</source><translation>Fließen</translation></message>
<message><source>yield safety</source><translation>Sicherheit gegen Fließen</translation></message>
<message><source>yield strength</source><translation>Streckgrenze</translation></message>
<message><source>yield strength at this size</source><translation>Streckgrenze bei dieser Größe</translation></message>
<message><source>yield strength of the key</source><translation>Streckgrenze der Passfeder</translation></message>
<message><source>yield strength of the section</source><translation>Bauteilfließgrenze</translation></message>
<message><source>yield strength of the section in bending</source><translation>Bauteilfließgrenze bei Biegung</translation></message>
<message><source>yield strength of the section in tension</source><translation>Bauteilfließgrenze bei Zug/Druck</translation></message>
<message><source>yield strength of the section in torsion</source><translation>Bauteilfließgrenze bei Torsion</translation></message>
<message><source>yield strength of the shaft</source><translation>Streckgrenze der Welle</translation></message>
<message><source>yield stress</source><translation>Streckgrenze</translation></message>
<message><source>z / cos³ β, or z / cos δ for a bevel gear</source><translation>z / cos³ β, beim Kegelrad z / cos δ</translation></message>
<message><source>zd</source><translation>zd</translation></message>
<message><source>zone factor</source><translation>Zonenfaktor</translation></message>
<message><source>zone factor from the table</source><translation>Zonenfaktor aus der Tabelle</translation></message>
<message><source>{bearing:Bearing} alone holds its gear against tilting, with {moment:.2g N·m}. Give its `bore`, `outside_diameter` and `width`, so that this load can be counted.</source><translation>{bearing:Bearing} hält das Zahnrad allein gegen Kippen, mit {moment:.2g N·m}. Geben Sie `bore`, `outside_diameter` und `width` des Lagers an, damit diese Last berücksichtigt werden kann.</translation></message>
<message><source>{bearing:Bearing} alone holds its gear against tilting. Its rating counts that moment by an unconfirmed estimate. Two bearings would guide the gear better.</source><translation>{bearing:Bearing} hält das Zahnrad allein gegen Kippen. Die Nachrechnung berücksichtigt dieses Moment mit einem unbestätigten Schätzwert. Zwei Lager würden das Zahnrad besser führen.</translation></message>
<message><source>{bearing:Bearing} faces the thrust of its shaft, and acts at its pressure centre.</source><translation>{bearing:Bearing} ist gegen die Axialkraft der Welle gerichtet und wirkt im Druckmittelpunkt.</translation></message>
<message><source>{bearing:Bearing} gets the basic life, because its modified life also needs: {keys:list}.</source><translation>Für {bearing:bearing} gilt die nominelle Lebensdauer, weil für die erweiterte Lebensdauer noch Angaben fehlen: {keys:list}.</translation></message>
<message><source>{bearing:Bearing} has Y = {Y:g}. Give e and Y from its catalogue.</source><translation>{bearing:Bearing} hat Y = {Y:g}. Geben Sie e und Y aus dem Katalog an.</translation></message>
<message><source>{bearing:Bearing} has a contact angle of 40°.</source><translation>{bearing:Bearing} hat einen Druckwinkel von 40°.</translation></message>
<message><source>{bearing:Bearing} has a fatigue load limit of C0 / {divisor:g}. Give Cu from its catalogue.</source><translation>{bearing:Bearing} hat eine Ermüdungsgrenzbelastung von C0 / {divisor:g}. Geben Sie Cu aus dem Katalog an.</translation></message>
<message><source>{bearing:Bearing} has no designation.</source><translation>{bearing:Bearing} hat kein Kurzzeichen.</translation></message>
<message><source>{bearing:Bearing} has the type '{given}', but a {designation} has the type '{listed}'. Leave out the type or the designation.</source><translation>{bearing:Bearing} hat die Bauart '{given}', aber ein {designation} hat die Bauart '{listed}'. Lassen Sie die Bauart oder das Kurzzeichen weg.</translation></message>
<message><source>{bearing:Bearing} is a rolling bearing, but only a plain bush takes a material.</source><translation>{bearing:Bearing} ist ein Wälzlager. Ein Werkstoff lässt sich aber nur für eine Gleitbuchse angeben.</translation></message>
<message><source>{bearing:Bearing} is not on the axis of {gear:part}. Leave out the gear.</source><translation>{bearing:Bearing} liegt nicht auf der Achse von {gear:part}. Lassen Sie das Zahnrad weg.</translation></message>
<message><source>{bearing:Bearing} is rated as a {designation}.</source><translation>{bearing:Bearing} wird als {designation} nachgerechnet.</translation></message>
<message><source>{bearing:Bearing} is rated as type {designation}, which measures {new}. Its solid in the model still measures {old}. Replace the solid, and make its seats on the shaft and in the housing fit.</source><translation>{bearing:Bearing} wird als Typ {designation} mit den Maßen {new} nachgerechnet. Der Volumenkörper im Modell misst noch {old}. Ersetzen Sie ihn und passen Sie die Sitze auf der Welle und im Gehäuse an.</translation></message>
<message><source>{bearing:Bearing} is taken as a plain bush of {size}, because its label says so.</source><translation>{bearing:Bearing} wird wegen der Bezeichnung als Gleitbuchse mit den Maßen {size} angenommen.</translation></message>
<message><source>{bearing:Bearing} is taken as a support without load ratings, because no bearing in the table measures {size}.</source><translation>{bearing:Bearing} wird als Lagerstelle ohne Tragzahlen angenommen, weil kein Lager in der Tabelle die Maße {size} hat.</translation></message>
<message><source>{bearing:Bearing} is taken as a {designation}, because it measures {size}.</source><translation>{bearing:Bearing} wird wegen der Maße {size} als {designation} angenommen.</translation></message>
<message><source>{bearing:Bearing} is taken as a {designation}, because its label says so.</source><translation>{bearing:Bearing} wird aufgrund der Beschriftung als {designation} angenommen.</translation></message>
<message><source>{bearing:Bearing} measures {outside:.4g mm} outside, and lies inside {gear:part}, whose root circle measures only {root:.4g mm}. Use a smaller bearing.</source><translation>{bearing:Bearing} misst außen {outside:.4g mm} und sitzt in {gear:part}. Der Fußkreis misst dort aber nur {root:.4g mm}. Verwenden Sie ein kleineres Lager.</translation></message>
<message><source>{bearing:Bearing} needs a load rating C of {C:.0f N}.</source><translation>{bearing:Bearing} braucht eine Tragzahl C von {C:.0f N}.</translation></message>
<message><source>{bearing:Bearing} runs in the `oil`, of grade {grade:g} at {temperature:g °C}.</source><translation>{bearing:Bearing} läuft im Öl (`oil`) der Viskositätsklasse {grade:g} bei {temperature:g °C}.</translation></message>
<message><source>{bearings:Bearings} are at the same place. Move one of them along the shaft.</source><translation>{bearings:Bearings} sitzen an derselben Stelle. Verschieben Sie eines der Lager entlang der Welle.</translation></message>
<message><source>{bearings:Bearings} are both set to take the thrust. Choose one of them.</source><translation>{bearings:Bearings} sollen beide die Axialkraft aufnehmen. Wählen Sie eines der Lager.</translation></message>
<message><source>{bearings:Bearings} are in tandem and take thrust in one direction only.</source><translation>{bearings:Bearings} sind in Tandem-Anordnung eingebaut und nehmen Axialkraft nur in einer Richtung auf.</translation></message>
<message><source>{bearings:Bearings} are mounted {arrangement:term}, and act at their pressure centres.</source><translation>{bearings:Bearings} sind angestellt ({arrangement:term}) und wirken in ihren Druckmittelpunkten.</translation></message>
<message><source>{bearings:Bearings} are mounted {arrangement:term}.</source><translation>{bearings:Bearings} sind in {arrangement:term} eingebaut.</translation></message>
<message><source>{bearings:Bearings} face the thrust of their shaft, and act at their pressure centres.</source><translation>{bearings:Bearings} sind gegen die Axialkraft ihrer Welle gerichtet und wirken in ihren Druckmittelpunkten.</translation></message>
<message><source>{bearings:Bearings} sit side by side, and share the load of one support.</source><translation>{bearings:Bearings} sitzen nebeneinander und teilen sich die Last einer Lagerstelle.</translation></message>
<message><source>{bearing} gets a thrust of more than half its radial load, which SKF does not allow on ribs. Use a ball bearing or a thrust bearing for the thrust.</source><translation>{bearing} erhält eine Axialkraft von mehr als der halben Radiallast. Das lässt SKF an Borden nicht zu. Verwenden Sie für die Axialkraft ein Kugellager oder ein Axiallager.</translation></message>
<message><source>{bearing} gets a thrust of {thrust:N}, but it has no ribs that could take it.</source><translation>{bearing} erhält eine Axialkraft von {thrust:N}, hat aber keine Borde, die sie aufnehmen könnten.</translation></message>
<message><source>{bearing} has a bore of {bore:.4g mm}, but its seat measures {seat:.4g mm}. Choose a bearing that fits.</source><translation>{bearing} hat eine Bohrung von {bore:.4g mm}, aber der Lagersitz misst {seat:.4g mm}. Wählen Sie ein passendes Lager.</translation></message>
<message><source>{bearing} has a bore of {bore:.4g mm}, but {shaft:shaft} measures {seat:.4g mm} there. Choose a bearing that fits.</source><translation>{bearing} hat eine Bohrung von {bore:.4g mm}, aber {shaft:shaft} misst dort {seat:.4g mm}. Wählen Sie ein passendes Lager.</translation></message>
<message><source>{bearing} is a roller bearing, which takes thrust only if it has ribs. Give its designation.</source><translation>{bearing} ist ein Rollenlager, das Axialkraft nur aufnimmt, wenn es Borde hat. Geben Sie das Kurzzeichen an.</translation></message>
<message><source>{bearing} is not one of an opposed pair, and its thrust is too small to hold its rings together. Preload it against another bearing.</source><translation>{bearing} hat kein Gegenlager, und die Axialkraft ist zu klein, um die Ringe zusammenzuhalten. Spannen Sie das Lager gegen ein anderes vor.</translation></message>
<message><source>{bearing} takes thrust in one direction only.</source><translation>{bearing} nimmt Axialkraft nur in einer Richtung auf.</translation></message>
<message><source>{bearing} turns at {speed:,.0f rpm}.</source><translation>{bearing} dreht mit {speed:,.0f rpm}.</translation></message>
<message><source>{bearing}: its worst load case, and its life in all cases</source><translation>{bearing}: ungünstigster Lastfall und Lebensdauer über alle Lastfälle</translation></message>
<message><source>{bore:g} × {outside:g} × {width:g} mm</source><translation>{bore:g} × {outside:g} × {width:g} mm</translation></message>
<message><source>{bush:Bearing} is a bush of bronze.</source><translation>{bush:Bearing} ist eine Gleitbuchse aus Bronze.</translation></message>
<message><source>{bush:Bearing} is as wide as its bore.</source><translation>Bei {bush:bearing} ist die Breite gleich dem Bohrungsdurchmesser.</translation></message>
<message><source>{bush:Bearing} is not rated. Give its bore and its width.</source><translation>{bush:Bearing} wird nicht nachgerechnet. Geben Sie Bohrung und Breite an.</translation></message>
<message><source>{bush:Bearing} takes thrust, so it needs a flange or a thrust washer.</source><translation>{bush:Bearing} nimmt Axialkraft auf und braucht daher einen Bund oder eine Anlaufscheibe.</translation></message>
<message><source>{carrier:Part} carries planets and is a planet itself. GearLoad cannot solve such a train.</source><translation>{carrier:Part} trägt Planetenräder und ist selbst ein Planetenrad. Einen solchen Räderzug kann GearLoad nicht berechnen.</translation></message>
<message><source>{cause}. Install numpy and PyYAML for this Python.</source><translation>{cause}. Installieren Sie numpy und PyYAML für dieses Python.</translation></message>
<message><source>{command} could not run GearLoad (exit status {status}).</source><translation>{command} konnte GearLoad nicht ausführen (Exit-Status {status}).</translation></message>
<message><source>{count} bearings</source><translation>{count} Lager</translation></message>
<message><source>{count} equal solids, as in {label:label}, stand in a row like teeth, but they touch no body. If they are teeth, join them to the body of their gear.</source><translation>{count} gleiche Volumenkörper, etwa in {label:label}, stehen wie Zähne in einer Reihe, berühren aber keinen Körper. Falls es Zähne sind, vereinigen Sie sie mit ihrem Radkörper.</translation></message>
<message><source>{count} faults</source><translation>{count} Fehler</translation></message>
<message><source>{count} gears</source><translation>{count} Zahnräder</translation></message>
<message><source>{count} meshes</source><translation>{count} Eingriffe</translation></message>
<message><source>{count} more</source><translation>{count} weitere</translation></message>
<message><source>{count} more parts fail.</source><translation>{count} weitere Teile halten nicht.</translation></message>
<message><source>{count} notes</source><translation>{count} Hinweise</translation></message>
<message><source>{count} planets have no room in {ring:part}. The most that fit are {most}.</source><translation>{count} Planetenräder haben in {ring:part} keinen Platz. Es passen höchstens {most} hinein.</translation></message>
<message><source>{count} shafts</source><translation>{count} Wellen</translation></message>
<message><source>{count} warnings</source><translation>{count} Warnungen</translation></message>
<message><source>{daily:g} hours a day stand for a life of {life:hours}.</source><translation>{daily:g} Stunden pro Tag entsprechen einer Lebensdauer von {life:hours}.</translation></message>
<message><source>{distance:mm} from {gear:name}</source><translation>{distance:mm} ab {gear:name}</translation></message>
<message><source>{driver:Part} cannot drive {driven:part}: the mesh is self-locking. Drive the train from its other end.</source><translation>{driver:Part} kann {driven:part} nicht antreiben: Der Eingriff ist selbsthemmend. Treiben Sie den Räderzug vom anderen Ende an.</translation></message>
<message><source>{driver:Part} does not drive {gears:parts}.</source><translation>{driver:Part} treibt {gears:parts} nicht an.</translation></message>
<message><source>{driver:Part} drives, as it comes after the bought part {hint}.</source><translation>{driver:Part} treibt an, da das Kaufteil {hint} vorgeschaltet ist.</translation></message>
<message><source>{driver:Part} drives, as it has the fewest teeth.</source><translation>{driver:Part} hat die wenigsten Zähne und treibt daher an.</translation></message>
<message><source>{driver:Part} drives, as it is at the fast end of the train.</source><translation>{driver:Part} liegt am schnellen Ende des Räderzugs und treibt daher an.</translation></message>
<message><source>{driver:Part} drives, as it is in the middle of several equal gears.</source><translation>{driver:Part} liegt in der Mitte mehrerer gleicher Zahnräder und treibt daher an.</translation></message>
<message><source>{driver:Part} drives, as it is the first of several equally fast ends.</source><translation>{driver:Part} ist das erste von mehreren gleich schnellen Enden und treibt daher an.</translation></message>
<message><source>{driver:Part} drives, as its label says so.</source><translation>{driver:Part} treibt an, da die Bezeichnung das besagt.</translation></message>
<message><source>{driver:Part} drives, as the label of {hint:part} says that it is driven.</source><translation>{driver:Part} treibt an, da {hint:part} laut Bezeichnung angetrieben wird.</translation></message>
<message><source>{driver:Part} drives, as the labels say that the gears around it are planets.</source><translation>{driver:Part} treibt an, da die umgebenden Zahnräder laut ihren Bezeichnungen Planetenräder sind.</translation></message>
<message><source>{driver:Part} drives, as the other gears are outputs, or are held.</source><translation>{driver:Part} treibt an, da die anderen Zahnräder Abtriebe sind oder festgehalten werden.</translation></message>
<message><source>{driver:Part} drives, as {hint} is on its axis.</source><translation>{driver:Part} treibt an, da {hint} auf derselben Achse liegt.</translation></message>
<message><source>{driver:Part} drives.</source><translation>{driver:Part} treibt an.</translation></message>
<message><source>{driver:Part} is in no mesh. Choose another driver, or add its mesh.</source><translation>{driver:Part} ist an keinem Eingriff beteiligt. Wählen Sie ein anderes treibendes Rad, oder fügen Sie den Eingriff hinzu.</translation></message>
<message><source>{driver:Part} turns clockwise, seen from the + end of its axis.</source><translation>{driver:Part} dreht im Uhrzeigersinn, vom +-Ende der Achse aus gesehen.</translation></message>
<message><source>{driver:term} on {driven:term}</source><translation>{driver:term} gegen {driven:term}</translation></message>
<message><source>{face} is neither on a rated gear nor the seat of a bearing.</source><translation>{face} gehört zu keinem nachgerechneten Zahnrad und ist auch kein Lagersitz.</translation></message>
<message><source>{face} is {distance:.3g mm} from the pitch point. The force keeps its direction, so its moment about the axis differs from the moment in the real mesh.</source><translation>{face} liegt {distance:.3g mm} vom Wälzpunkt entfernt. Die Kraft behält ihre Richtung. Ihr Moment um die Achse weicht daher vom Moment im wirklichen Eingriff ab.</translation></message>
<message><source>{face} of {label}</source><translation>{face} von {label}</translation></message>
<message><source>{factor:.1f} times</source><translation>{factor:.1f}-mal</translation></message>
<message><source>{factor} is given twice for {gears}. Remove one of the rows.</source><translation>{factor} ist für {gears} doppelt angegeben. Entfernen Sie eine der Zeilen.</translation></message>
<message><source>{family} standards</source><translation>{family}-Normen</translation></message>
<message><source>{feature} comes after the Tip of {body}, so the teeth that are made after the Tip are left out. To include them, set the Tip to {feature}.</source><translation>{feature} liegt hinter der Arbeitsposition (Tip) von {body}. Die danach erzeugten Zähne werden daher ausgelassen. Um sie einzubeziehen, setzen Sie die Arbeitsposition auf {feature}.</translation></message>
<message><source>{feature} makes a single-helical gear from {profile}. Choose a pair of that kind.</source><translation>{feature} erzeugt aus {profile} ein einfach schrägverzahntes Stirnrad. Wählen Sie ein Radpaar dieser Art.</translation></message>
<message><source>{feature} makes a spur gear from {profile}. Choose a pair of that kind.</source><translation>{feature} erzeugt aus {profile} ein geradverzahntes Stirnrad. Wählen Sie ein Radpaar dieser Art.</translation></message>
<message><source>{file} is damaged, or has no shapes in it.</source><translation>{file} ist beschädigt oder enthält keine Formen.</translation></message>
<message><source>{file} is damaged, or is not a FreeCAD document. Try its backup (.FCBak).</source><translation>{file} ist beschädigt oder kein FreeCAD-Dokument. Versuchen Sie es mit der Sicherungskopie (.FCBak).</translation></message>
<message><source>{file} is damaged: FreeCAD could read none of its objects. Try its backup (.FCBak).</source><translation>{file} ist beschädigt: FreeCAD konnte keines der Objekte lesen. Versuchen Sie es mit der Sicherungskopie (.FCBak).</translation></message>
<message><source>{file} is incomplete, or is not a STEP file.</source><translation>{file} ist unvollständig oder keine STEP-Datei.</translation></message>
<message><source>{file} is not a model. A model is an FCStd, STEP, STL or 3MF file.</source><translation>{file} ist kein Modell. Ein Modell ist eine FCStd-, STEP-, STL- oder 3MF-Datei.</translation></message>
<message><source>{file} was saved by a newer FreeCAD. FreeCAD {version} cannot load {label:label}, so gears may be missing or in the wrong place. Open the model in the newer FreeCAD.</source><translation>{file} wurde von einem neueren FreeCAD gespeichert. FreeCAD {version} kann {label:label} nicht laden. Zahnräder können daher fehlen oder falsch liegen. Öffnen Sie das Modell im neueren FreeCAD.</translation></message>
<message><source>{file}, line {line}</source><translation>{file}, Zeile {line}</translation></message>
<message><source>{first:Part} and {second:part} do not mesh.</source><translation>{first:Part} und {second:part} sind nicht im Eingriff.</translation></message>
<message><source>{first:name} with {second:name}</source><translation>{first:name} mit {second:name}</translation></message>
<message><source>{flag} could mean any of {flags}</source><translation>{flag} ist mehrdeutig: {flags}</translation></message>
<message><source>{flag} is for models. A job file contains its own load and materials.</source><translation>{flag} gilt für Modelle. Eine Auftragsdatei enthält ihre Last und ihre Werkstoffe selbst.</translation></message>
<message><source>{gear:Part} also meshes with {mates:parts}, which may no longer fit after the change.</source><translation>{gear:Part} ist auch mit {mates:parts} im Eingriff. Das passt nach der Änderung vielleicht nicht mehr.</translation></message>
<message><source>{gear:Part} becomes double-helical.</source><translation>{gear:Part} wird doppelschrägverzahnt.</translation></message>
<message><source>{gear:Part} has a pitch cone angle of {angle:.1f °}, but it has to be between 0° and 180°. Check pitch_angle.</source><translation>{gear:Part} hat einen Teilkegelwinkel von {angle:.1f °}. Der Winkel muss aber zwischen 0° und 180° liegen. Prüfen Sie pitch_angle.</translation></message>
<message><source>{gear:Part} has no properties that set its teeth, so GearLoad cannot change it.</source><translation>{gear:Part} hat keine Eigenschaften, die die Verzahnung festlegen. Daher kann GearLoad dieses Zahnrad nicht ändern.</translation></message>
<message><source>{gear:Part} has properties of its own. Change these properties instead.</source><translation>{gear:Part} hat eigene Eigenschaften. Ändern Sie stattdessen diese Eigenschaften.</translation></message>
<message><source>{gear:Part} has the lowest hardness that ISO 6336-5 lists for {material:term}.</source><translation>{gear:Part} hat die niedrigste Härte, die ISO 6336-5 für diesen Werkstoff nennt ({material:term}).</translation></message>
<message><source>{gear:Part} has too few teeth for its profile shift, and the factor Y ignores the undercut. Its teeth may be weaker than this rating shows.</source><translation>{gear:Part} hat für diese Profilverschiebung zu wenige Zähne, und der Faktor Y berücksichtigt den Unterschnitt nicht. Die Zähne können schwächer sein, als diese Nachrechnung zeigt.</translation></message>
<message><source>{gear:Part} is a scaled copy, or it is in another file. Change its original instead.</source><translation>{gear:Part} ist eine skalierte Kopie oder liegt in einer anderen Datei. Ändern Sie stattdessen das Original.</translation></message>
<message><source>{gear:Part} is hidden, so it cannot be paired.</source><translation>{gear:Part} ist ausgeblendet und lässt sich daher nicht paaren.</translation></message>
<message><source>{gear:Part} is in no train, because no gear meshes with it.</source><translation>{gear:Part} gehört zu keinem Räderzug, weil kein Zahnrad damit im Eingriff ist.</translation></message>
<message><source>{gear:Part} is made as modelled, and its model has a sharp root. Cracks start at sharp roots. Round them with a radius of 0.3 modules or more.</source><translation>{gear:Part} wird wie modelliert gefertigt, und das Modell hat einen scharfkantigen Zahnfuß. Dort beginnen Risse. Runden Sie die Zahnfüße mit einem Radius von mindestens 0,3 Moduln aus.</translation></message>
<message><source>{gear:Part} is made as modelled, and its model has a sharp root. Cracks start at sharp roots. Set its root_fillet (FCGear) or RootFilletCoefficient (PartDesign) to 0.3 or more.</source><translation>{gear:Part} wird wie modelliert gefertigt, und das Modell hat einen scharfkantigen Zahnfuß. Dort beginnen Risse. Setzen Sie root_fillet (FCGear) oder RootFilletCoefficient (PartDesign) auf mindestens 0,3.</translation></message>
<message><source>{gear:Part} is made of triangles, so Apply cannot change it. Change it in the program that made it, and import it again.</source><translation>{gear:Part} besteht aus Dreiecken. Anwenden kann das Zahnrad daher nicht ändern. Ändern Sie es in dem Programm, das es erzeugt hat, und importieren Sie es erneut.</translation></message>
<message><source>{gear:Part} is made of {material}, because that is its material in the model.</source><translation>{gear:Part} besteht aus {material}, weil dieser Werkstoff im Modell zugewiesen ist.</translation></message>
<message><source>{gear:Part} is measured from its shape. Its teeth are not involutes, so they are taken as they are modelled. Its nominal module is {module:.5g} mm.</source><translation>{gear:Part} wird anhand der Form vermessen. Die Zähne sind keine Evolventen und werden daher wie modelliert übernommen. Der Nennmodul ist {module:.5g} mm.</translation></message>
<message><source>{gear:Part} is measured from its shape: {size}.</source><translation>{gear:Part} wird anhand der Form vermessen: {size}.</translation></message>
<message><source>{gear:Part} is no longer double-helical.</source><translation>{gear:Part} ist nicht mehr doppelschrägverzahnt.</translation></message>
<message><source>{gear:Part} is no longer driven by {driver:part}.</source><translation>{gear:Part} wird nicht mehr von {driver:part} angetrieben.</translation></message>
<message><source>{gear:Part} is not a {kinds:terms or} gear from FCGear or PartDesign, so that pair cannot be applied to it.</source><translation>{gear:Part} ist kein Zahnrad der Art {kinds:terms or} aus FCGear oder PartDesign. Dieses Radpaar lässt sich daher nicht darauf anwenden.</translation></message>
<message><source>{gear:Part} is on the axis of a rated gear, but it was hidden when the gears were chosen. If they turn together, show it and make a new analysis.</source><translation>{gear:Part} liegt auf der Achse eines nachgerechneten Zahnrads, war aber bei der Wahl der Zahnräder ausgeblendet. Drehen sich beide gemeinsam, blenden Sie das Zahnrad ein und legen Sie eine neue Analyse an.</translation></message>
<message><source>{gear:Part} is on the axis of {rated:part}, but its forces are left out.</source><translation>{gear:Part} liegt auf der Achse von {rated:part}, aber die Kräfte dieses Zahnrads werden ausgelassen.</translation></message>
<message><source>{gear:Part} is on the axis of {reducer}, which GearLoad does not rate. To rate only the other gears, hide its parts.</source><translation>{gear:Part} liegt auf der Achse eines Getriebes, das GearLoad nicht nachrechnet ({reducer}). Um nur die übrigen Zahnräder nachzurechnen, blenden Sie dessen Teile aus.</translation></message>
<message><source>{gear:Part} is rated as you see it. Its later version {label:label} is hidden and is not rated. That version has less material, so it may be much weaker. To rate it, show {label:label}.</source><translation>{gear:Part} wird so nachgerechnet wie angezeigt. Die spätere Version {label:label} ist ausgeblendet und wird nicht nachgerechnet. Sie hat weniger Material und kann daher viel schwächer sein. Um sie nachzurechnen, blenden Sie {label:label} ein.</translation></message>
<message><source>{gear:Part} is shaped by a pinion cutter with {teeth:g} teeth (z_0).</source><translation>{gear:Part} wird mit einem Schneidrad mit {teeth:g} Zähnen (z_0) gestoßen.</translation></message>
<message><source>{gear:Part} is softer than the {softest:g} {scale} at which ISO 6336-5 begins for {material:term} of quality {wanted}, so it is rated as quality {quality}.</source><translation>{gear:Part} ist weicher als die {softest:g} {scale}, bei denen ISO 6336-5 für diesen Werkstoff ({material:term}) in der Qualität {wanted} beginnt. Daher wird mit der Qualität {quality} gerechnet.</translation></message>
<message><source>{gear:Part} is softer than the {softest:g} {scale} at which ISO 6336-5 begins for {material:term}.</source><translation>{gear:Part} ist weicher als die {softest:g} {scale}, bei denen ISO 6336-5 für diesen Werkstoff beginnt ({material:term}).</translation></message>
<message><source>{gear:Part} is too wide. It juts out beyond its mate, and runs into {struck:part} by {radial:.2g mm}. Make it narrower at that end, by more than {excess:.3g mm}.</source><translation>{gear:Part} ist zu breit, ragt über das Gegenrad hinaus und dringt um {radial:.2g mm} in {struck:part} ein. Machen Sie das Zahnrad an diesem Ende um mehr als {excess:.3g mm} schmaler.</translation></message>
<message><source>{gear:Part} keeps its backlash, so its teeth are slightly thinner than the teeth that were rated.</source><translation>{gear:Part} behält das Flankenspiel. Die Zähne sind daher etwas dünner als die nachgerechneten.</translation></message>
<message><source>{gear:Part} may be used only up to {limit:g °C}, so it may be much weaker than its static check shows.</source><translation>{gear:Part} darf nur bis {limit:g °C} eingesetzt werden und kann daher viel schwächer sein, als der statische Nachweis zeigt.</translation></message>
<message><source>{gear:Part} may break; test one. The rating is a lower bound, and test gears carried up to twice as much.</source><translation>{gear:Part} kann brechen; erproben Sie ein Muster. Die Nachrechnung ist eine untere Grenze, und Prüfräder trugen bis zum Doppelten.</translation></message>
<message><source>{gear:Part} meshes with {mates:parts}, but it was hidden when the gears were chosen. If it belongs to the drive, show it and make a new analysis. Otherwise delete it, or move it away.</source><translation>{gear:Part} ist mit {mates:parts} im Eingriff, war aber bei der Wahl der Zahnräder ausgeblendet. Gehört das Zahnrad zum Getriebe, blenden Sie es ein und legen Sie eine neue Analyse an. Andernfalls löschen oder verschieben Sie es.</translation></message>
<message><source>{gear:Part} runs longer than the running-time table covers, so the trend of the table is extended.</source><translation>{gear:Part} läuft länger, als die Laufzeittabelle reicht. Daher wird der Verlauf der Tabelle extrapoliert.</translation></message>
<message><source>{gear:Part} runs on {shaft:shaft}. GearLoad does not pass its force on to that shaft. Add the force as an external load.</source><translation>{gear:Part} läuft auf {shaft:shaft}. GearLoad gibt die Kraft des Zahnrads nicht an diese Welle weiter. Fügen Sie die Kraft als äußere Last hinzu.</translation></message>
<message><source>{gear:Part} runs {time:g} {unit} when all its contacts are counted. The table ends at {table_end:g}, so its steepest trend is extended.</source><translation>{gear:Part} läuft {time:g} {unit}, wenn alle Eingriffe gezählt werden. Die Tabelle endet bei {table_end:g}, daher wird ihr steilster Verlauf extrapoliert.</translation></message>
<message><source>{gear:Part} shares its place with {copies:list}. They count as one gear, which is {gear:part}.</source><translation>{gear:Part} liegt an derselben Stelle wie {copies:list}. Sie zählen als ein Zahnrad, nämlich {gear:part}.</translation></message>
<message><source>{gear:Part} turns with the carrier of {planet:part}.</source><translation>{gear:Part} dreht sich mit dem Planetenträger von {planet:part}.</translation></message>
<message><source>{gear:Part} would be too small for its shaft.</source><translation>{gear:Part} wäre zu klein für die Welle.</translation></message>
<message><source>{gear:Part} would be too thin over its keyway.</source><translation>{gear:Part} wäre über der Passfedernut zu dünn.</translation></message>
<message><source>{gear:Part} would reach beyond the end of its shaft.</source><translation>{gear:Part} würde über das Wellenende hinausragen.</translation></message>
<message><source>{gear:Part} would run into a shoulder of its shaft.</source><translation>{gear:Part} würde mit einem Absatz der Welle kollidieren.</translation></message>
<message><source>{gear:Part} would run into {bearing:bearing}.</source><translation>{gear:Part} würde mit {bearing:bearing} kollidieren.</translation></message>
<message><source>{gear:Part} would run into {other:part}.</source><translation>{gear:Part} würde mit {other:part} kollidieren.</translation></message>
<message><source>{gear:Part} would run into {shaft:shaft}.</source><translation>{gear:Part} würde mit {shaft:shaft} kollidieren.</translation></message>
<message><source>{gear:name} ({kind:term}, module {module:.4g mm})</source><translation>{gear:name} ({kind:term}, Modul {module:.4g mm})</translation></message>
<message><source>{gear:name} from {mate:name}</source><translation>{gear:name} von {mate:name}</translation></message>
<message><source>{gear:name}, from {mate:name}</source><translation>{gear:name}, von {mate:name}</translation></message>
<message><source>{gears:Parts} are in mesh, but are missing from `meshes`. Add them there, unless one of them idles.</source><translation>{gears:Parts} stehen im Eingriff, fehlen aber in `meshes`. Tragen Sie sie dort ein, sofern keines der Räder leer mitläuft.</translation></message>
<message><source>{gears:Parts} are not in mesh in the model. They are rated as if they were in mesh.</source><translation>{gears:Parts} sind im Modell nicht im Eingriff. Sie werden nachgerechnet, als wären sie im Eingriff.</translation></message>
<message><source>{gears:Parts} are on one shaft, but not on one axis.</source><translation>{gears:Parts} sitzen auf einer Welle, sind aber nicht koaxial.</translation></message>
<message><source>{gears:Parts} belong to one part, so neither can be moved to the other.</source><translation>{gears:Parts} gehören zu einem Teil. Keines der Zahnräder lässt sich daher zum anderen verschieben.</translation></message>
<message><source>{gears:Parts} mesh, but are on different carriers. Remove that mesh.</source><translation>{gears:Parts} stehen im Eingriff, sitzen aber auf verschiedenen Planetenträgern. Entfernen Sie diesen Eingriff.</translation></message>
<message><source>{gears:Parts} run at {speed:.3g m/s}, so they need {advice:term}.</source><translation>{gears:Parts} laufen mit {speed:.3g m/s}. Daher ist nötig: {advice:term}.</translation></message>
<message><source>{gears:Parts} run into each other by {radial:.2g mm}. Move one of them along its axis by more than {axial:.3g mm}.</source><translation>{gears:Parts} durchdringen sich um {radial:.2g mm}. Verschieben Sie eines der Zahnräder um mehr als {axial:.3g mm} entlang seiner Achse.</translation></message>
<message><source>{gears:Parts} slide without friction, because no friction angle is given.</source><translation>{gears:Parts} gleiten ohne Reibung, weil kein Reibungswinkel angegeben ist.</translation></message>
<message><source>{gears:Parts} turn separately, because the train would lock if they were on one shaft.</source><translation>{gears:Parts} drehen sich getrennt, weil der Räderzug blockieren würde, wenn sie auf einer Welle säßen.</translation></message>
<message><source>{gears:Parts} turn together, because both sit on {label:label}.</source><translation>{gears:Parts} drehen sich gemeinsam, weil beide auf {label:label} sitzen.</translation></message>
<message><source>{gears:Parts} turn together, because their faces touch.</source><translation>{gears:Parts} drehen sich gemeinsam, weil sich ihre Stirnflächen berühren.</translation></message>
<message><source>{gears:Parts} turn together, because they are in one container, which has no gear on another axis.</source><translation>{gears:Parts} drehen sich gemeinsam, weil sie in einem Container liegen, der kein Zahnrad auf einer anderen Achse enthält.</translation></message>
<message><source>{gears:names}: The friction may be higher than assumed.</source><translation>{gears:names}: Die Reibung kann höher sein als angenommen.</translation></message>
<message><source>{gears:names}: any one of these changes</source><translation>{gears:names}: eine dieser Änderungen</translation></message>
<message><source>{gears:names}: geometry</source><translation>{gears:names}: Geometrie</translation></message>
<message><source>{gear} (measured)</source><translation>{gear} (vermessen)</translation></message>
<message><source>{gear} and its forces</source><translation>{gear} und die zugehörigen Kräfte</translation></message>
<message><source>{gear} is not one of the two gears of this mesh.</source><translation>{gear} ist keines der beiden Zahnräder dieses Eingriffs.</translation></message>
<message><source>{gear} key</source><translation>Passfeder {gear}</translation></message>
<message><source>{gear} shaft</source><translation>Welle {gear}</translation></message>
<message><source>{gear} sits on this shaft, but has no mate. Add its tooth force as a load.</source><translation>{gear} sitzt auf dieser Welle, hat aber kein Gegenrad. Fügen Sie die Zahnkraft als Last hinzu.</translation></message>
<message><source>{gear} was measured from its shape. Correct any wrong value, and press OK.</source><translation>{gear} wurde anhand der Form vermessen. Korrigieren Sie falsche Werte und klicken Sie auf OK.</translation></message>
<message><source>{gear}, from {mate}</source><translation>{gear}, von {mate}</translation></message>
<message><source>{gear}, in mesh with {mate}</source><translation>{gear}, im Eingriff mit {mate}</translation></message>
<message><source>{gear}.bore is {bore:.5g mm} and leaves no rim around the teeth. For an internal gear it is the outside diameter, so it has to be larger than the root diameter, which is {root:.5g mm}.</source><translation>{gear}.bore ist {bore:.5g mm} und lässt keinen Zahnkranz um die Zähne. Bei einem Hohlrad ist das der Außendurchmesser. Er muss daher größer sein als der Fußkreisdurchmesser von {root:.5g mm}.</translation></message>
<message><source>{gear}.bore is {bore:.5g mm} and reaches the roots of the teeth. It has to be smaller than the root diameter, which is {root:.5g mm}.</source><translation>{gear}.bore ist {bore:.5g mm} und reicht bis an die Zahnfüße. Der Wert muss kleiner sein als der Fußkreisdurchmesser von {root:.5g mm}.</translation></message>
<message><source>{gear}.face_width is {width:.4g mm} and reaches the apex of the cone. The face width is usually at most a third of the cone distance, which is {distance:.4g mm}.</source><translation>{gear}.face_width ist {width:.4g mm} und reicht bis zur Kegelspitze. Die Zahnbreite beträgt üblicherweise höchstens ein Drittel der Teilkegellänge von {distance:.4g mm}.</translation></message>
<message><source>{gear}.teeth is {teeth:g}, but has to be a whole number.</source><translation>{gear}.teeth ist {teeth:g}, muss aber eine ganze Zahl sein.</translation></message>
<message><source>{input} is negative. Enter 0 if it is not known.</source><translation>{input} ist negativ. Geben Sie 0 ein, wenn der Wert unbekannt ist.</translation></message>
<message><source>{joint:Part} is a press fit in plastic. It loosens with time, and fails at about 60 °C.</source><translation>{joint:Part} ist ein Pressverband in Kunststoff. Ein solcher Verband lockert sich mit der Zeit und versagt bei etwa 60 °C.</translation></message>
<message><source>{joint:Part} is taken to be pressed with oil, with a coefficient of friction of {size:g}.</source><translation>Es wird angenommen, dass {joint:part} geölt eingepresst wird, mit einem Haftbeiwert von {size:g}.</translation></message>
<message><source>{joint:Part} is taken to be {size:.3g mm} long.</source><translation>Für {joint:part} wird eine Länge von {size:.3g mm} angenommen.</translation></message>
<message><source>{joint:Part} is taken to have a set screw of the size {size}.</source><translation>Für {joint:part} wird ein Gewindestift der Größe {size} angenommen.</translation></message>
<message><source>{joint:Part} is taken to measure {size:.3g mm} across its flats.</source><translation>Für {joint:part} wird eine Schlüsselweite von {size:.3g mm} angenommen.</translation></message>
<message><source>{joint:Part} may be loose, because nothing is left of its least interference after smoothing.</source><translation>{joint:Part} kann lose sein, weil nach der Glättung nichts vom Mindestübermaß bleibt.</translation></message>
<message><source>{joint:Part} may give way. Its {kind:term} carries about {torque:.3g N·m}, and the load is higher. This is an estimate, so it fails the drive only above {margin:.3g} times that torque.</source><translation>{joint:Part} kann nachgeben. Die Verbindung ({kind:term}) überträgt etwa {torque:.3g N·m}, und die Last ist höher. Das ist ein Schätzwert. Daher lautet das Ergebnis des Getriebes erst über dem {margin:.3g}-Fachen dieses Drehmoments 'hält nicht'.</translation></message>
<message><source>{joint:Part} may work loose. Its {kind:term} slips at about {torque:.3g N·m}, which leaves less than the advised safety factor.</source><translation>{joint:Part} kann sich lockern. Die Verbindung ({kind:term}) rutscht bei etwa {torque:.3g N·m}. Damit bleibt weniger als die empfohlene Sicherheit.</translation></message>
<message><source>{key:Key} bears only inside a hub of {length:.4g mm}. A longer hub would carry more.</source><translation>{key:Key} trägt nur innerhalb einer Nabe von {length:.4g mm}. Eine längere Nabe würde mehr übertragen.</translation></message>
<message><source>{key:Key} cannot be rated, because only its round ends lie inside the hub.</source><translation>{key:Key} lässt sich nicht nachrechnen, weil nur die runden Enden in der Nabe liegen.</translation></message>
<message><source>{key:Key} has square ends, so its whole length carries load.</source><translation>{key:Key} ist geradstirnig und trägt daher auf ganzer Länge.</translation></message>
<message><source>{key:Key} is longer than the teeth are wide. The hub is taken to cover the whole key.</source><translation>{key:Key} ist länger als die Zahnbreite. Es wird angenommen, dass die Nabe die ganze Passfeder überdeckt.</translation></message>
<message><source>{key:Key} is of {material}, which has no yield strength (sigma_y). Only its seats are rated.</source><translation>{key:Key} besteht aus einem Werkstoff ({material}), für den die Streckgrenze (sigma_y) fehlt. Nur die Nuten werden nachgerechnet.</translation></message>
<message><source>{key:Key} is rated without its seat in {material}, which has no yield strength (sigma_y).</source><translation>{key:Key} wird ohne die Nut in dem Werkstoff nachgerechnet, für den die Streckgrenze (sigma_y) fehlt: {material}.</translation></message>
<message><source>{key:Key} presses on its plastic hub with {p:.3g MPa}. Above an estimated {limit:g MPa}, the keyway may widen with time. Use a longer hub or a metal one.</source><translation>{key:Key} drückt mit {p:.3g MPa} auf die Kunststoffnabe. Über geschätzten {limit:g MPa} kann sich die Passfedernut mit der Zeit aufweiten. Verwenden Sie eine längere Nabe oder eine aus Metall.</translation></message>
<message><source>{key} for {gear:part} has no effect.</source><translation>{key} für {gear:part} hat keine Wirkung.</translation></message>
<message><source>{key} has no effect.</source><translation>{key} hat keine Wirkung.</translation></message>
<message><source>{key} has one value for the mesh of {gears:parts}, but two were given. Give one value. In a drive, each entry of `meshes` can have its own `factors`.</source><translation>{key} hat für den Eingriff von {gears:parts} nur einen Wert, aber es wurden zwei angegeben. Geben Sie einen Wert an. In einem Getriebe kann jeder Eintrag von `meshes` eigene `factors` haben.</translation></message>
<message><source>{key} has to be one value above 0.</source><translation>{key} muss ein einzelner Wert über 0 sein.</translation></message>
<message><source>{key} is {value:g}, but has to be a finite number above 0.</source><translation>{key} ist {value:g}, muss aber eine endliche Zahl über 0 sein.</translation></message>
<message><source>{key} is {value:g}, but has to be from 1e-9 to 1e12.</source><translation>{key} ist {value:g}, muss aber zwischen 1e-9 und 1e12 liegen.</translation></message>
<message><source>{key} is {value:g}, but has to be from {low:g} to {high}.</source><translation>{key} ist {value:g}, muss aber zwischen {low:g} und {high} liegen.</translation></message>
<message><source>{key} of the mesh of {mesh:parts} for {gear:part} has no effect.</source><translation>{key} des Eingriffs von {mesh:parts} hat für {gear:part} keine Wirkung.</translation></message>
<message><source>{key} of the mesh of {mesh:parts} has no effect.</source><translation>{key} des Eingriffs von {mesh:parts} hat keine Wirkung.</translation></message>
<message><source>{key}: sweeps and sizing need one of the keys {keys}.</source><translation>{key}: Variantenrechnung und Auslegung brauchen einen der Schlüssel {keys}.</translation></message>
<message><source>{key}: the shafts have {places:,d} steps, notches, loads and bearings in all. Times the number of load cases, that is {total:,d}, but the limit is {most:,d}. Merge cases with similar loads, or simplify the shafts.</source><translation>{key}: Die Wellen haben insgesamt {places:,d} Abschnitte, Kerben, Lasten und Lager. Mit der Zahl der Lastfälle multipliziert ergibt das {total:,d}, aber die Grenze liegt bei {most:,d}. Fassen Sie Lastfälle mit ähnlichen Lasten zusammen, oder vereinfachen Sie die Wellen.</translation></message>
<message><source>{kind:term} gears have no {key}. That key is for these kinds: {kinds:terms}.</source><translation>Bei der Zahnradart {kind:term} gibt es {key} nicht. Dieser Schlüssel gilt für folgende Arten: {kinds:terms}.</translation></message>
<message><source>{kind:term}, estimated</source><translation>{kind:term}, geschätzt</translation></message>
<message><source>{label:label} ({teeth} teeth)</source><translation>{label:label} ({teeth} Zähne)</translation></message>
<message><source>{label:label} is a cycloidal reducer.</source><translation>{label:label} ist ein Zykloidgetriebe.</translation></message>
<message><source>{label:label} is left out as a bought part. Compare its load with its maker's rating.</source><translation>{label:label} wird als Kaufteil ausgelassen. Vergleichen Sie die Last mit der Angabe des Herstellers.</translation></message>
<message><source>{label:label} is left out.</source><translation>{label:label} wird ausgelassen.</translation></message>
<message><source>{label:label} is not used, because the shape that it describes has changed or is gone.</source><translation>{label:label} wird nicht verwendet, weil die beschriebene Form geändert wurde oder fehlt.</translation></message>
<message><source>{label:label} is recognised as {kind}. GearLoad does not rate that kind of part.</source><translation>{label:label} wird als {kind} erkannt. Solche Teile rechnet GearLoad nicht nach.</translation></message>
<message><source>{label:label} is the cup of a strain-wave drive, with {inner} teeth in a ring of {outer}.</source><translation>{label:label} ist der Topf eines Wellgetriebes, mit {inner} Zähnen in einem Ring mit {outer}.</translation></message>
<message><source>{label:label} is the disc of a cycloidal reducer, with {inner} lobes in a ring of {outer}.</source><translation>{label:label} ist die Kurvenscheibe eines Zykloidgetriebes, mit {inner} Nocken in einem Ring mit {outer}.</translation></message>
<message><source>{label:label} is treated as a spline, because no gear meshes with it.</source><translation>{label:label} gilt als Profilwelle, weil kein Zahnrad damit im Eingriff ist.</translation></message>
<message><source>{label:label} is {length:mm} long.</source><translation>{label:label} ist {length:mm} lang.</translation></message>
<message><source>{label:label} looks like a bought part. To leave it out, so that the load enters after it, rate with --bought {quoted}.</source><translation>{label:label} sieht wie ein Kaufteil aus. Um es auszulassen und die Last dahinter einzuleiten, rechnen Sie mit --bought {quoted} nach.</translation></message>
<message><source>{label:label} looks like a bought part. To leave it out, so that the load enters after it, tick it under More inputs.</source><translation>{label:label} sieht wie ein Kaufteil aus. Um es auszulassen und die Last dahinter einzuleiten, haken Sie es unter Weitere Eingaben an.</translation></message>
<message><source>{label} can take only standard teeth without profile shift, and only if it was made with FCGear from 2021 or later.</source><translation>{label} kann nur Normverzahnungen ohne Profilverschiebung übernehmen, und nur, wenn das Zahnrad mit FCGear von 2021 oder später erzeugt wurde.</translation></message>
<message><source>{label} cannot be changed. GearLoad can change only the involute gears of FCGear and PartDesign.</source><translation>{label} lässt sich nicht ändern. GearLoad kann nur die Evolventenräder von FCGear und PartDesign ändern.</translation></message>
<message><source>{label} carries {gear:part}, whose forces load it. Rate that gear, and the shaft is rated with it.</source><translation>{label} trägt {gear:part} und wird durch die Zahnkräfte belastet. Rechnen Sie dieses Zahnrad nach, dann wird die Welle mit nachgerechnet.</translation></message>
<message><source>{label} contains several gears. Name one of: {choices}.</source><translation>{label} enthält mehrere Zahnräder. Nennen Sie eines davon: {choices}.</translation></message>
<message><source>{label} has no face '{face}'. Select a face, such as Face3.</source><translation>{label} hat keine Fläche '{face}'. Wählen Sie eine Fläche aus, etwa Face3.</translation></message>
<message><source>{label} has no face or edge '{name}'.</source><translation>{label} hat keine Fläche oder Kante '{name}'.</translation></message>
<message><source>{label} has no shape, so GearLoad cannot find its axis.</source><translation>{label} hat keine Form. GearLoad kann die Achse daher nicht finden.</translation></message>
<message><source>{label} is in another file. Declare it in that file.</source><translation>{label} liegt in einer anderen Datei. Legen Sie die Verzahnungsdaten dort fest.</translation></message>
<message><source>{label} is left out.</source><translation>{label} wird ausgelassen.</translation></message>
<message><source>{label} is not a GearLoad analysis.</source><translation>{label} ist keine GearLoad-Analyse.</translation></message>
<message><source>{label} is not a GearLoad bearing.</source><translation>{label} ist kein GearLoad-Lager.</translation></message>
<message><source>{label} is not a GearLoad gear.</source><translation>{label} ist kein GearLoad-Zahnrad.</translation></message>
<message><source>{label} is not a gear that GearLoad can read. Select a gear, or any face of a part that is made from a gear. You can also declare it with Set Gear Data.</source><translation>{label} ist kein Zahnrad, das GearLoad lesen kann. Wählen Sie ein Zahnrad aus oder eine beliebige Fläche eines Teils, das aus einem Zahnrad entstanden ist. Sie können das Teil auch mit Verzahnungsdaten festlegen als Zahnrad angeben.</translation></message>
<message><source>{label} is read in millimetres, which gives a very small module of {module:.3g} mm.</source><translation>{label} wird in Millimetern gelesen. Das ergibt einen sehr kleinen Modul von {module:.3g} mm.</translation></message>
<message><source>{label} was saved by a newer GearLoad, in format {format}. This version reads formats up to {newest}, so it leaves the object unchanged. Update GearLoad to use it.</source><translation>{label} wurde von einem neueren GearLoad im Format {format} gespeichert. Diese Version liest Formate bis {newest} und lässt das Objekt daher unverändert. Aktualisieren Sie GearLoad, um es zu verwenden.</translation></message>
<message><source>{life:term} in the case '{case}' alone</source><translation>{life:term} allein im Lastfall '{case}'</translation></message>
<message><source>{limit} at {place}</source><translation>{limit} ({place})</translation></message>
<message><source>{lowest} to {highest}</source><translation>{lowest} bis {highest}</translation></message>
<message><source>{maker}'s catalogue, {designation}</source><translation>Katalog von {maker}, {designation}</translation></message>
<message><source>{maker}'s catalogue, {designation}, as an upper bound</source><translation>Katalog von {maker}, {designation}, als obere Grenze</translation></message>
<message><source>{mark}, at {x} {axis}</source><translation>{mark}, bei {x} {axis}</translation></message>
<message><source>{mate:Part} stands where the sector {gear:name} has no teeth, {angle:.0f °} past the last one. Turn the sector until they mesh.</source><translation>{mate:Part} steht dort, wo das Zahnsegment {gear:name} keine Zähne hat, {angle:.0f °} hinter dem letzten. Drehen Sie das Zahnsegment, bis beide im Eingriff sind.</translation></message>
<message><source>{material} for {gear}</source><translation>{material} für {gear}</translation></message>
<message><source>{material} has no Young's modulus (E).</source><translation>Für {material} fehlt der Elastizitätsmodul (E).</translation></message>
<message><source>{material} has no yield strength (sigma_y).</source><translation>Für {material} fehlt die Streckgrenze (sigma_y).</translation></message>
<message><source>{member:Part} is held still.</source><translation>{member:Part} wird festgehalten.</translation></message>
<message><source>{members:Parts} turn at the same speed.</source><translation>{members:Parts} haben dieselbe Drehzahl.</translation></message>
<message><source>{method:term} (verdict)</source><translation>{method:term} (Ergebnis)</translation></message>
<message><source>{method:term} did not rate these gears.</source><translation>{method:term} hat diese Zahnräder nicht nachgerechnet.</translation></message>
<message><source>{method:term} gives {safety:safety}.</source><translation>{method:term} ergibt {safety:safety}.</translation></message>
<message><source>{method:term} is not applicable to {gears:parts}.</source><translation>{method:term} ist auf {gears:parts} nicht anwendbar.</translation></message>
<message><source>{methods:list or} cannot rate these gears ({kinds:terms}) of {materials:terms}.</source><translation>Mit {methods:list or} lassen sich diese Zahnräder ({kinds:terms}) aus diesen Werkstoffen nicht nachrechnen: {materials:terms}.</translation></message>
<message><source>{method} factor</source><translation>Faktor von {method}</translation></message>
<message><source>{method} is not applicable.</source><translation>{method} ist nicht anwendbar.</translation></message>
<message><source>{method} uses the values of {owner}, where it differs.</source><translation>{method} verwendet die Werte von {owner}, und dort ist dieser Wert anders.</translation></message>
<message><source>{name:term} (assumed)</source><translation>{name:term} (angenommen)</translation></message>
<message><source>{name:term} (model)</source><translation>{name:term} (Modell)</translation></message>
<message><source>{names:list} of {label} each give a life. Keep one of them, and set the rest to 0.</source><translation>{names:list} von {label} geben jeweils eine Lebensdauer an. Behalten Sie einen Wert und setzen Sie die übrigen auf 0.</translation></message>
<message><source>{name} (corrected)</source><translation>{name} (korrigiert)</translation></message>
<message><source>{name} assembly</source><translation>Baugruppe {name}</translation></message>
<message><source>{name} bends too far: {load:load}</source><translation>{name} biegt sich zu stark durch: {load:load}</translation></message>
<message><source>{name} contains more than one document.</source><translation>{name} enthält mehr als ein Dokument.</translation></message>
<message><source>{name} gets too hot: {load:load}</source><translation>{name} wird zu heiß: {load:load}</translation></message>
<message><source>{name} has two rows. Remove one of them.</source><translation>{name} hat zwei Zeilen. Entfernen Sie eine davon.</translation></message>
<message><source>{name} holds at {load:load} of its limit</source><translation>{name} hält bei {load:load} Auslastung</translation></message>
<message><source>{name} is a Flatpak, but the program flatpak was not found.</source><translation>{name} ist ein Flatpak, aber das Programm flatpak wurde nicht gefunden.</translation></message>
<message><source>{name} is empty.</source><translation>{name} ist leer.</translation></message>
<message><source>{name} is in an unknown encoding. Save it as UTF-8.</source><translation>{name} hat eine unbekannte Kodierung. Speichern Sie die Datei als UTF-8.</translation></message>
<message><source>{name} is larger than the limit of {most} MB.</source><translation>{name} überschreitet die Grenze von {most} MB.</translation></message>
<message><source>{name} is not a text file. It contains control characters.</source><translation>{name} ist keine Textdatei. Die Datei enthält Steuerzeichen.</translation></message>
<message><source>{name} is weakest, and holds at {load:load} of its limit</source><translation>{name} ist am schwächsten und hält bei {load:load} Auslastung</translation></message>
<message><source>{name} may bend or twist for good: {load:load}</source><translation>{name} kann sich bleibend verformen: {load:load}</translation></message>
<message><source>{name} may break: {load:load}</source><translation>{name} kann brechen: {load:load}</translation></message>
<message><source>{name} may dent: {load:load}</source><translation>{name} kann Eindrücke bekommen: {load:load}</translation></message>
<message><source>{name} may give way: {load:load}</source><translation>{name} kann nachgeben: {load:load}</translation></message>
<message><source>{name} may scuff: {load:load}</source><translation>{name} kann fressen: {load:load}</translation></message>
<message><source>{name} may vibrate: {load:load}</source><translation>{name} kann schwingen: {load:load}</translation></message>
<message><source>{name} of {label} is set by an expression. Change or remove the expression instead.</source><translation>{name} von {label} wird durch einen Ausdruck festgelegt. Ändern oder entfernen Sie stattdessen den Ausdruck.</translation></message>
<message><source>{name} tilts too far: {load:load}</source><translation>{name} neigt sich zu stark: {load:load}</translation></message>
<message><source>{name} twists too far: {load:load}</source><translation>{name} verdreht sich zu stark: {load:load}</translation></message>
<message><source>{name} wears early: {load:load}</source><translation>{name} verschleißt früh: {load:load}</translation></message>
<message><source>{name}, line {line}: this is not valid YAML: {problem}.</source><translation>{name}, Zeile {line}: Das ist kein gültiges YAML: {problem}.</translation></message>
<message><source>{name}: in a sweep, give `profile_shift` and `basic_rack` in place of HPC's rules.</source><translation>{name}: Geben Sie in einer Variantenrechnung `profile_shift` und `basic_rack` anstelle der Regeln von HPC an.</translation></message>
<message><source>{name}: {kind}, {teeth} teeth, module {module} mm, face width {width:mm}</source><translation>{name}: {kind}, Zähnezahl {teeth}, Modul {module} mm, Zahnbreite {width:mm}</translation></message>
<message><source>{notch} at {place:mm}</source><translation>{notch} bei {place:mm}</translation></message>
<message><source>{option:term} is assumed</source><translation>angenommen: {option:term}</translation></message>
<message><source>{other:Part} is on the axis of {gear:part}, but no shaft joins them.</source><translation>{other:Part} liegt auf der Achse von {gear:part}, aber keine Welle verbindet beide.</translation></message>
<message><source>{others} and {last}</source><translation>{others} und {last}</translation></message>
<message><source>{others} or {last}</source><translation>{others} oder {last}</translation></message>
<message><source>{pair:Parts} are in mesh, but are missing from `meshes`. Add them there.</source><translation>{pair:Parts} stehen im Eingriff, fehlen aber in `meshes`. Tragen Sie sie dort ein.</translation></message>
<message><source>{part:Part} at {at:g mm} is off the shaft.</source><translation>{part:Part} bei {at:g mm} liegt außerhalb der Welle.</translation></message>
<message><source>{part:Part} could no longer be checked.</source><translation>{part:Part} ließe sich nicht mehr prüfen.</translation></message>
<message><source>{part:Part} may give way, so test it. It gets {factor:.2f} times its estimated limit.</source><translation>{part:Part} kann nachgeben. Machen Sie daher einen Versuch. Die Last beträgt das {factor:.2f}-Fache der geschätzten Grenze.</translation></message>
<message><source>{part:Part} was rated before, but it has been deleted. Restore it or replace it.</source><translation>{part:Part} wurde bisher nachgerechnet, ist aber gelöscht. Stellen Sie das Teil wieder her oder ersetzen Sie es.</translation></message>
<message><source>{part:Part} was rated before, but it is no longer found. Put it back.</source><translation>{part:Part} wurde bisher nachgerechnet, wird aber nicht mehr gefunden. Setzen Sie das Teil wieder ein.</translation></message>
<message><source>{part:Part} was rated before, but it no longer carries its gears. Put it back in their bores.</source><translation>{part:Part} wurde bisher nachgerechnet, trägt aber die Zahnräder nicht mehr. Setzen Sie das Teil wieder in deren Bohrungen ein.</translation></message>
<message><source>{part:Part} was rated before, but it no longer sits on its shaft. Put it back on a seat that fits its bore.</source><translation>{part:Part} wurde bisher nachgerechnet, sitzt aber nicht mehr auf der Welle. Setzen Sie das Teil wieder auf einen Sitz, der zu seiner Bohrung passt.</translation></message>
<message><source>{part:name}, limited by {limit}: any one of these changes</source><translation>{part:name} (Grenze: {limit}): eine dieser Änderungen</translation></message>
<message><source>{part:part} with {mates:parts}</source><translation>{part:part} mit {mates:parts}</translation></message>
<message><source>{parts}: choose a dynamic load rating C of more than {C}.</source><translation>{parts}: Wählen Sie eine dynamische Tragzahl C über {C}.</translation></message>
<message><source>{parts}: choose a larger size, because of its {mode}.</source><translation>{parts}: Wählen Sie eine größere Baugröße (Grund: {mode}).</translation></message>
<message><source>{path} is not marked as a program. Mark it with chmod +x.</source><translation>{path} ist nicht als ausführbar markiert. Markieren Sie die Datei mit chmod +x.</translation></message>
<message><source>{pinion:Part} is self-locking: {wheel:part} cannot drive it. Vibration can still release it, so do not use it as a brake.</source><translation>{pinion:Part} ist selbsthemmend: {wheel:Part} kann die Schnecke nicht antreiben. Erschütterungen können die Hemmung dennoch lösen. Nutzen Sie sie daher nicht als Bremse.</translation></message>
<message><source>{pinion:g} and {wheel:g} teeth</source><translation>{pinion:g} und {wheel:g} Zähne</translation></message>
<message><source>{pinion:g} starts and {wheel:g} teeth</source><translation>{pinion:g} Gänge und {wheel:g} Zähne</translation></message>
<message><source>{place} of {shaft:shaft}</source><translation>{place} an {shaft:shaft}</translation></message>
<message><source>{problem} The answer below is still for the earlier inputs.</source><translation>{problem} Das Ergebnis unten gilt noch für die vorherigen Eingaben.</translation></message>
<message><source>{program}: error: {message}</source><translation>{program}: Fehler: {message}</translation></message>
<message><source>{property} follows the expression {expression}.</source><translation>{property} folgt dem Ausdruck {expression}.</translation></message>
<message><source>{property} follows the expression {expression}. Change that.</source><translation>{property} folgt dem Ausdruck {expression}. Ändern Sie diesen.</translation></message>
<message><source>{property} of {label}</source><translation>{property} von {label}</translation></message>
<message><source>{rack:Part} travels {stroke:.0f mm} in each stroke, because no `stroke` is given.</source><translation>{rack:Part} legt je Hub {stroke:.0f mm} zurück, weil `stroke` nicht angegeben ist.</translation></message>
<message><source>{ring:Part} is long enough for {count} stages, so GearLoad stacked them, with these suns from the input on: {suns:names}. Each carrier turns the next sun.</source><translation>{ring:Part} ist lang genug für {count} Stufen. GearLoad hat sie daher hintereinander angeordnet, mit diesen Sonnenrädern vom Antrieb aus: {suns:names}. Jeder Planetenträger treibt das nächste Sonnenrad.</translation></message>
<message><source>{safety} ({required:g} required)</source><translation>{safety} ({required:g} gefordert)</translation></message>
<message><source>{sector:Part} is a sector that swings at most {angle:.4g °}, but this `{key}` needs {needed:.4g °}. Make `{key}` {most:.4g} or less.</source><translation>{sector:Part} ist ein Zahnsegment, das höchstens um {angle:.4g °} schwenkt, aber dieser Wert von `{key}` erfordert {needed:.4g °}. Setzen Sie `{key}` auf höchstens {most:.4g}.</translation></message>
<message><source>{sector:Part} is a sector, which swings at most {angle:.4g °}.</source><translation>{sector:Part} ist ein Zahnsegment, das höchstens um {angle:.4g °} schwenkt.</translation></message>
<message><source>{sector:Part} is a sector. It swings through all its teeth, which is {angle:.4g °}, because no `swing` is given.</source><translation>{sector:Part} ist ein Zahnsegment. Es schwenkt über alle seine Zähne, also um {angle:.4g °}, weil `swing` nicht angegeben ist.</translation></message>
<message><source>{selection} has no shape. Select a face, an edge or a solid.</source><translation>{selection} hat keine Form. Wählen Sie eine Fläche, eine Kante oder einen Volumenkörper aus.</translation></message>
<message><source>{shaft:Shaft} bends by {actual:.3g mm} at {part:part}. The guide value is {limit:.3g mm}.</source><translation>{shaft:Shaft} biegt sich bei {part:part} um {actual:.3g mm} durch. Der Richtwert ist {limit:.3g mm}.</translation></message>
<message><source>{shaft:Shaft} has a keyway, but it is `fixed`, so it stands still and carries no torque. If it turns with its gears, leave out `fixed`.</source><translation>{shaft:Shaft} hat eine Passfedernut, ist aber `fixed`, steht also still und überträgt kein Drehmoment. Wenn sich die Welle mit ihren Zahnrädern dreht, lassen Sie `fixed` weg.</translation></message>
<message><source>{shaft:Shaft} has a slope of {actual:.3g rad} at {part:part}. The guide value is {limit:.3g rad}.</source><translation>{shaft:Shaft} hat bei {part:part} eine Neigung von {actual:.3g rad}. Der Richtwert ist {limit:.3g rad}.</translation></message>
<message><source>{shaft:Shaft} has moved by {way:.3f mm}. GearLoad does not change a housing, so move its bores too.</source><translation>{shaft:Shaft} wurde um {way:.3f mm} verschoben. GearLoad ändert kein Gehäuse. Verschieben Sie daher auch dessen Bohrungen.</translation></message>
<message><source>{shaft:Shaft} has {count} radial bearings. With more than two, their loads depend on the stiffness of the shaft, which GearLoad does not know. Give the shaft's `steps`, or keep only two.</source><translation>{shaft:Shaft} hat {count} Radiallager. Bei mehr als zwei hängen ihre Lasten von der Steifigkeit der Welle ab, die GearLoad nicht kennt. Geben Sie die Abschnitte der Welle (`steps`) an, oder behalten Sie nur zwei Lager.</translation></message>
<message><source>{shaft:Shaft} is made of {material}, because that is its material in the model.</source><translation>{shaft:Shaft} besteht aus {material}, weil dieser Werkstoff im Modell zugewiesen ist.</translation></message>
<message><source>{shaft:Shaft} is of {material}, which has no yield strength. Give sigma_y and sigma_u.</source><translation>{shaft:Shaft} besteht aus einem Werkstoff ({material}), für den die Streckgrenze fehlt. Geben Sie sigma_y und sigma_u an.</translation></message>
<message><source>{shaft:Shaft} is plastic, so the usual limits of slope and twist are not applied to it.</source><translation>{shaft:Shaft} besteht aus Kunststoff. Die üblichen Grenzwerte für Neigung und Verdrehung werden daher nicht angewendet.</translation></message>
<message><source>{shaft:Shaft} lacks a radial bearing. Add a second bearing to get the bearing loads.</source><translation>Bei {shaft:shaft} fehlt ein Radiallager. Fügen Sie ein zweites Lager hinzu, um die Lagerlasten zu erhalten.</translation></message>
<message><source>{shaft:Shaft} measures {diameter:.4g mm} under {gear:part}, whose root circle measures only {root:.4g mm}. Use a thinner shaft. If the teeth are cut into the shaft, give that step the diameter of the root circle.</source><translation>{shaft:Shaft} misst {diameter:.4g mm} unter {gear:part}. Der Fußkreis misst dort aber nur {root:.4g mm}. Verwenden Sie eine dünnere Welle. Wenn die Zähne in die Welle geschnitten sind, geben Sie diesem Abschnitt den Fußkreisdurchmesser.</translation></message>
<message><source>{shaft:Shaft} twists by {actual:.3g °}. The guide value is {limit:.3g °}.</source><translation>{shaft:Shaft} verdreht sich um {actual:.3g °}. Der Richtwert ist {limit:.3g °}.</translation></message>
<message><source>{shaft:shaft} with its bearings</source><translation>{shaft:shaft} samt Lagern</translation></message>
<message><source>{size} of {gear:part} would be {actual:.6g}, not {wanted:.6g}.</source><translation>{size} von {gear:part} wäre {actual:.6g} statt {wanted:.6g}.</translation></message>
<message><source>{size}, profile shift {shift:.3g}</source><translation>{size}, Profilverschiebung {shift:.3g}</translation></message>
<message><source>{source:term}, at the least line load of {load:g N/mm}</source><translation>{source:term}, bei der Mindestlinienlast von {load:g N/mm}</translation></message>
<message><source>{source:term}; it is above HPC's range of {least:g mm} to {most:g mm}</source><translation>{source:term}; der Wert liegt über dem Bereich von HPC, {least:g mm} bis {most:g mm}</translation></message>
<message><source>{source:term}; it is below HPC's range of {least:g mm} to {most:g mm}</source><translation>{source:term}; der Wert liegt unter dem Bereich von HPC, {least:g mm} bis {most:g mm}</translation></message>
<message><source>{source}, as for a deep-groove bearing</source><translation>{source}, wie für ein Rillenkugellager</translation></message>
<message><source>{source}, held at {hardest:g} {scale}</source><translation>{source}, begrenzt auf {hardest:g} {scale}</translation></message>
<message><source>{starts:.0f} starts</source><translation>Gangzahl {starts:.0f}</translation></message>
<message><source>{steel:term}, grade {grade}</source><translation>{steel:term}, Güteklasse {grade}</translation></message>
<message><source>{symbol} of {method:term}</source><translation>{symbol} nach {method:term}</translation></message>
<message><source>{table:term} has no value for {rows:term} = {row} and {columns:term} = {column}.</source><translation>{table:term} hat keinen Wert für {rows:term} = {row} und {columns:term} = {column}.</translation></message>
<message><source>{table:term} has no value for {rows:term} = {row}.</source><translation>{table:term} hat keinen Wert für {rows:term} = {row}.</translation></message>
<message><source>{teeth:.0f} teeth</source><translation>{teeth:.0f} Zähne</translation></message>
<message><source>{title} ({shown} of {all})</source><translation>{title} ({shown} von {all})</translation></message>
<message><source>{title}: at most {y}, at {x} {axis}</source><translation>{title}: höchstens {y}, bei {x} {axis}</translation></message>
<message><source>{train}: {driver:name} drives {driven}.</source><translation>{train}: {driver:name} treibt {driven} an.</translation></message>
<message><source>{unit} along the shaft</source><translation>{unit} entlang der Welle</translation></message>
<message><source>{unit} from {part:name}</source><translation>{unit} ab {part:name}</translation></message>
<message><source>{used:term} gives their verdict instead. It is an older method, and is less reliable.</source><translation>Stattdessen liefert {used:term} das Ergebnis. Dieses Verfahren ist älter und weniger zuverlässig.</translation></message>
<message><source>{use}: {hours:,.0f} h in all</source><translation>{use}: insgesamt {hours:,.0f} h</translation></message>
<message><source>{value} is neither an object of the document nor a gear's name.</source><translation>{value} ist weder ein Objekt des Dokuments noch der Name eines Zahnrads.</translation></message>
<message><source>{value} is neither true nor false.</source><translation>{value} ist weder true noch false.</translation></message>
<message><source>{value} is not a choice (choose from {choices})</source><translation>{value} steht nicht zur Wahl (möglich sind {choices})</translation></message>
<message><source>{value} is not a valid number</source><translation>{value} ist keine gültige Zahl</translation></message>
<message><source>{wanted:term} cannot rate {gears:parts}.</source><translation>{wanted:term} kann {gears:parts} nicht nachrechnen.</translation></message>
<message><source>{wanted:term} does not rate {gears:parts}, so {used:term} gives their verdict.</source><translation>{wanted:term} rechnet {gears:parts} nicht nach. Das Ergebnis liefert daher {used:term}.</translation></message>
<message><source>{wheel:Part} has straight teeth, which the worm touches only at a point. They wear fast, so their rating is cautious.</source><translation>{wheel:Part} hat gerade Zähne, die die Schnecke nur in einem Punkt berührt. Sie verschleißen schnell, daher ist ihre Nachrechnung vorsichtig.</translation></message>
<message><source>{wheel:Part} may drive {pinion:part} while they run, but may not be able to start it from rest.</source><translation>{wheel:Part} kann {pinion:part} im Lauf möglicherweise antreiben, aus dem Stillstand aber vielleicht nicht.</translation></message>
<message><source>{width:mm} wide</source><translation>{width:mm} Breite</translation></message>
<message><source>✔ It holds.</source><translation>✔ Es hält.</translation></message>
<message><source>✘ It cannot run. Once it is mended: {answer}</source><translation>✘ Es ist nicht lauffähig. Nach der Korrektur: {answer}</translation></message>
<message><source>✘ It does not hold.</source><translation>✘ Es hält nicht.</translation></message>
<message><source>✘ It may break.</source><translation>✘ Es besteht Bruchgefahr.</translation></message>
<message><source>✘ It may scuff.</source><translation>✘ Es besteht Fressgefahr.</translation></message>
<message><source>✘ May break or scuff</source><translation>✘ Kann brechen oder fressen</translation></message>
</context>
<context><name>GearLoad_AddBearing</name>
<message><source>Add Bearing</source><translation>Lager hinzufügen</translation></message>
<message><source>Add a bearing to the shaft of a gear. Select its seat, or type its position.</source><translation>Fügt der Welle eines Zahnrads ein Lager hinzu. Wählen Sie den Lagersitz aus oder geben Sie die Position ein.</translation></message>
</context>
<context><name>GearLoad_BevelExample</name>
<message><source>Bevel pair</source><translation>Kegelradpaar</translation></message>
<message><source>Open an overloaded pair of bevel gears with an overhung pinion.</source><translation>Öffnet ein überlastetes Kegelradpaar mit fliegend gelagertem Ritzel.</translation></message>
</context>
<context><name>GearLoad_Check</name>
<message><source>Check Gears</source><translation>Zahnräder prüfen</translation></message>
<message><source>List the gears, their meshes and any faults. This check needs no load.</source><translation>Listet die Zahnräder, ihre Eingriffe und etwaige Fehler auf. Diese Prüfung braucht keine Last.</translation></message>
</context>
<context><name>GearLoad_Fem</name>
<message><source>Create FEM loads: the mesh force on the selected flank, or bearing loads on the selected seats.</source><translation>Erzeugt FEM-Lasten: die Zahnkraft auf der ausgewählten Flanke oder Lagerlasten auf den ausgewählten Lagersitzen.</translation></message>
<message><source>Send Loads to FEM</source><translation>Lasten an FEM senden</translation></message>
</context>
<context><name>GearLoad_GearData</name>
<message><source>Confirm or correct a measured gear, or define any object as a gear.</source><translation>Bestätigt oder korrigiert ein vermessenes Zahnrad oder definiert ein beliebiges Objekt als Zahnrad.</translation></message>
<message><source>Set Gear Data</source><translation>Verzahnungsdaten festlegen</translation></message>
</context>
<context><name>GearLoad_HelicalExample</name>
<message><source>Helical pair</source><translation>Schrägstirnradpaar</translation></message>
<message><source>Open a pair of helical gears, each mounted between two bearings.</source><translation>Öffnet ein Paar schrägverzahnter Stirnräder, jedes zwischen zwei Lagern.</translation></message>
</context>
<context><name>GearLoad_Help</name>
<message><source>Help</source><translation>Hilfe</translation></message>
<message><source>Open the manual of GearLoad.</source><translation>Öffnet das Handbuch von GearLoad.</translation></message>
</context>
<context><name>GearLoad_PlanetaryExample</name>
<message><source>Open a planetary set with a sun, three planets and a fixed ring gear.</source><translation>Öffnet einen Planetensatz mit Sonnenrad, drei Planetenrädern und festem Hohlrad.</translation></message>
<message><source>Planetary set</source><translation>Planetensatz</translation></message>
</context>
<context><name>GearLoad_PrintedExample</name>
<message><source>Open a pair of gears printed in PLA, which a NEMA 17 stepper drives.</source><translation>Öffnet ein aus PLA gedrucktes Radpaar, das ein Schrittmotor NEMA 17 antreibt.</translation></message>
<message><source>Printed pair</source><translation>Gedrucktes Radpaar</translation></message>
</context>
<context><name>GearLoad_Rate</name>
<message><source>Rate</source><translation>Nachrechnen</translation></message>
<message><source>Rate the gears of the model, or show and change their rating.</source><translation>Rechnet die Zahnräder des Modells nach oder öffnet ihre Nachrechnung zum Ändern.</translation></message>
</context>
<context><name>GearLoad_ReducerExample</name>
<message><source>Open a helical reducer with a duty cycle and a bearing life calculation.</source><translation>Öffnet ein schrägverzahntes Getriebe mit Lastkollektiv und Berechnung der Lagerlebensdauer.</translation></message>
<message><source>Two-stage reducer</source><translation>Zweistufiges Getriebe</translation></message>
</context>
<context><name>GearLoad_Report</name>
<message><source>Save Report...</source><translation>Bericht speichern...</translation></message>
<message><source>Save the calculation as a web page, a PDF file or a CSV table.</source><translation>Speichert die Berechnung als Webseite, PDF-Datei oder CSV-Tabelle.</translation></message>
</context>
<context><name>GearLoad_Results</name>
<message><source>Results</source><translation>Ergebnisse</translation></message>
<message><source>Show the results panel.</source><translation>Zeigt den Ergebnisbereich an.</translation></message>
</context>
<context><name>GearLoad_Size</name>
<message><source>Find the smallest gear pairs that carry a load, and resize the selected gears to match.</source><translation>Sucht die kleinsten Radpaare, die eine Last tragen, und passt die ausgewählten Zahnräder daran an.</translation></message>
<message><source>Size a Pair</source><translation>Radpaar auslegen</translation></message>
</context>
<context><name>GearLoad_Spreadsheet</name>
<message><source>Create a spreadsheet that updates with the results, for use in expressions and drawings.</source><translation>Erzeugt eine Tabelle, die den Ergebnissen folgt, zur Verwendung in Ausdrücken und Zeichnungen.</translation></message>
<message><source>Results to Spreadsheet</source><translation>Ergebnisse in Tabelle</translation></message>
</context>
<context><name>GearLoad_WhatWouldHold</name>
<message><source>Find the face width, the module or the material that a rated mesh needs to carry its load.</source><translation>Ermittelt die Zahnbreite, den Modul oder den Werkstoff, mit dem ein nachgerechneter Eingriff seine Last trägt.</translation></message>
<message><source>What Would Hold?</source><translation>Was würde halten?</translation></message>
</context>
<context><name>GearLoad_WormExample</name>
<message><source>Open a worm and a worm wheel on tapered roller bearings.</source><translation>Öffnet eine Schnecke und ein Schneckenrad auf Kegelrollenlagern.</translation></message>
<message><source>Worm drive</source><translation>Schneckengetriebe</translation></message>
</context>
<context><name>Workbench</name>
<message><source>Examples</source><translation>Beispiele</translation></message>
<message><source>Gear ratings, mesh forces and bearing loads</source><translation>Nachrechnung von Zahnrädern, Zahnkräfte und Lagerlasten</translation></message>
</context>
</TS>
