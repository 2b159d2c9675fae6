format: 1
basis: text
clauses:
  "C.12": {en: Development and splices, es: Desarrollo y empalmes}
  "C.12.1.1": {en: A bar's force developed on each side of a section, es: Fuerza de la barra desarrollada a cada lado de la sección}
  "C.12.1.2": {en: Cap on the root of the concrete's strength, es: Tope de la raíz de la resistencia del concreto}
  "C.12.1.3": {en: Integrity besides development, es: Integridad además del desarrollo, see: "C.7.13"}
  "C.12.2.1": {en: Development length in tension, es: Longitud de desarrollo a tracción}
  "C.12.2.2": {en: Development by the simplified method, es: Desarrollo por el método simplificado}
  "C.12.2.3": {en: Development by the general method, es: Desarrollo por el método general}
  "C.12.2.4": {en: Factors on the development length, es: Factores de la longitud de desarrollo}
  "C.12.2.5": {en: Shorter development for excess steel, es: Desarrollo más corto por acero en exceso}
  "C.12.3": {en: Development length in compression, es: Longitud de desarrollo a compresión}
  "C.12.4": {en: Development of bundled bars, es: Desarrollo de barras en paquete}
  "C.12.5": {en: Development with a hook, es: Desarrollo con gancho, omits: {en: where the first tie lies, es: la posición del primer estribo}}
  "C.12.6": {en: Headed bars, es: Barras con cabeza}
  "C.12.7": {en: Development of deformed mesh, es: Desarrollo de malla corrugada}
  "C.12.8": {en: Development of plain mesh, es: Desarrollo de malla lisa}
  "C.12.9": {en: Development of prestressing strand, es: Desarrollo de torones de preesfuerzo}
  "C.12.10": {en: Cut-off and anchorage of the bars, es: Corte y anclaje de las barras}
  "C.12.11": {en: Bottom bars carried into supports, es: Barras inferiores prolongadas en los apoyos}
  "C.12.12": {en: Extent and anchorage of top bars, es: Extensión y anclaje de las barras superiores}
  "C.12.13.1": {en: Stirrups over the full depth, es: Estribos en toda la altura}
  "C.12.13.2.1": {en: Anchorage of thin stirrups, es: Anclaje de estribos delgados}
  "C.12.13.2.2": {en: Anchorage of thick stirrups, es: Anclaje de estribos gruesos}
  "C.12.13.2.3": {en: Anchorage of U-stirrups of mesh, es: Anclaje de estribos en U de malla}
  "C.12.13.2.4": {en: Anchorage of single legs of mesh, es: Anclaje de ramas sueltas de malla}
  "C.12.13.2.5": {en: Anchorage of a rib's stirrups, es: Anclaje de los estribos de un nervio}
  "C.12.13.3": {en: A bar in each bend of a stirrup, es: Una barra en cada doblez del estribo}
  "C.12.13.4": {en: Anchorage of bent bars, es: Anclaje de barras dobladas}
  "C.12.13.5": {en: Stirrups closed by lapping two pieces, es: Estribos cerrados por traslapo de dos piezas}
  "C.12.14.1": {en: Splices only where the designer allows, es: Empalmes solo donde los autorice el diseñador}
  "C.12.14.2.1": {en: Largest bar that may be lapped, es: Barra mayor que puede traslaparse}
  "C.12.14.2.2": {en: Laps of bundled bars, es: Traslapos de barras en paquete}
  "C.12.14.2.3": {en: Laps of bars that do not touch, es: Traslapos de barras sin contacto}
  "C.12.14.3": {en: Mechanical and welded splices, es: Empalmes mecánicos y soldados}
  "C.12.15.1": {en: Lap length in tension, es: Longitud de traslapo a tracción}
  "C.12.15.2": {en: Class of a tension lap, es: Clase de un traslapo a tracción}
  "C.12.15.3": {en: Tension lap of unequal bars, es: Traslapo a tracción de barras desiguales}
  "C.12.15.4": {en: Full-strength couplers and welds, es: Conectores y soldaduras de resistencia completa}
  "C.12.15.5": {en: Weaker couplers and welds, es: Conectores y soldaduras de menor resistencia}
  "C.12.15.6": {en: Splices in tension ties, es: Empalmes en tirantes}
  "C.12.16.1": {en: Lap length in compression, es: Longitud de traslapo a compresión}
  "C.12.16.2": {en: Compression lap of unequal bars, es: Traslapo a compresión de barras desiguales}
  "C.12.16.3": {en: Couplers and welds in compression, es: Conectores y soldaduras a compresión}
  "C.12.16.4": {en: Bars that bear end to end, es: Empalmes a tope}
  "C.12.17": {en: Splices in columns, es: Empalmes en columnas}
  "C.12.18": {en: Laps of deformed mesh, es: Traslapos de malla corrugada}
  "C.12.19": {en: Laps of plain mesh, es: Traslapos de malla lisa}
