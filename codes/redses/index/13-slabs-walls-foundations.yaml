format: 1
document: ACI 318-89
basis: recalled
clauses:
  "13": {en: Slabs, es: Losas}
  "13.1": {en: What the chapter applies to, es: A qué se aplica el capítulo}
  "13.2": {en: "Strips, panels and beams", es: "Franjas, paneles y vigas"}
  "13.3.1": {en: Admissible methods of design, es: Métodos de diseño admisibles}
  "13.3.2": {en: Moments to design for, es: Momentos de diseño, see: "9.1.1"}
  "13.3.3.1": {en: Moment that bending does not pass, es: Momento que no pasa por flexión, see: "11.12.6"}
  "13.3.3.2": {en: Share of the moment passed in bending, es: Parte del momento transferida por flexión}
  "13.3.3.3": {en: Bars gathered over the column, es: Barras concentradas sobre la columna, see: "13.3.3.2"}
  "13.3.4": {en: Load passed to the supports, es: Carga que pasa a los apoyos, see: "11.12"}
  "13.4.1": {en: Least flexural steel, es: Acero mínimo de flexión}
  "13.4.2": {en: Greatest spacing of the bars, es: Separación máxima de las barras}
  "13.4.3": {en: Bottom bars at a free edge, es: Barras inferiores en un borde discontinuo}
  "13.4.4": {en: Top bars at a free edge, es: Barras superiores en un borde discontinuo}
  "13.4.5": {en: Bars anchored within the slab, es: Barras ancladas dentro de la losa}
  "13.4.6": {en: Bars at the outer corners, es: Barras en las esquinas exteriores}
  "13.4.7": {en: Size of a drop panel, es: Dimensiones de un ábaco}
  "13.4.8.1": {en: Least lengths of the bars, es: Longitudes mínimas de las barras}
  "13.4.8.2": {en: Top bars between unequal spans, es: Barras superiores entre vanos desiguales}
  "13.4.8.3": {en: Bent bars in a slab, es: Barras dobladas en una losa}
  "13.4.8.4": {en: Lengths of the bars under lateral load, es: Longitudes de las barras con carga lateral}
  "13.4.8.5": {en: Bottom bars continuous through the column, es: Barras inferiores continuas a través de la columna}
  "13.5": {en: Openings in a slab, es: Aberturas en una losa}
  "13.6": {en: Direct design, es: Diseño directo}
  "13.7": {en: Equivalent frames, es: Pórticos equivalentes}
  "14": {en: Walls, es: Muros}
  "14.1.1": {en: What the chapter applies to, es: A qué se aplica el capítulo}
  "14.1.2": {en: Cantilever retaining walls, es: Muros de contención en voladizo}
  "14.2.1": {en: Loads to consider, es: Cargas por considerar}
  "14.2.2": {en: Methods for axial force, es: Métodos para la fuerza axial}
  "14.2.3": {en: Shear in a wall, es: Cortante en un muro, see: "11.10"}
  "14.2.4": {en: Length of wall that takes a point load, es: Longitud de muro que toma una carga concentrada}
  "14.2.5": {en: Columns cast within a wall, es: Columnas vaciadas dentro de un muro}
  "14.2.6": {en: Anchorage to floors and other members, es: Anclaje a los pisos y a otros elementos}
  "14.2.7": {en: Minima waived by analysis, es: Mínimos dispensados mediante análisis}
  "14.2.8": {en: Force passed to the foundation, es: Fuerza que pasa a la cimentación, see: "15.8"}
  "14.3.1": {en: Least steel of a wall, es: Acero mínimo de un muro}
  "14.3.2": {en: Least vertical steel, es: Acero vertical mínimo}
  "14.3.3": {en: Least horizontal steel, es: Acero horizontal mínimo}
  "14.3.4": {en: Two layers in a thick wall, es: Dos capas en un muro grueso}
  "14.3.5": {en: Greatest spacing of the bars, es: Separación máxima de las barras}
  "14.3.6": {en: Ties around a wall's vertical bars, es: Estribos en las barras verticales del muro}
  "14.3.7": {en: Bars around openings, es: Barras alrededor de las aberturas}
  "14.4": {en: Axial force and bending of a bearing wall, es: Flexocompresión de un muro portante}
  "14.5.1": {en: Where the simplified method serves, es: Dónde sirve el método simplificado, see: "14.5.2"}
  "14.5.2": {en: Axial strength by the simplified method, es: Resistencia axial por el método simplificado}
  "14.5.3.1": {en: Least thickness of a bearing wall, es: Espesor mínimo de un muro portante}
  "14.5.3.2": {en: Least thickness of a basement wall, es: Espesor mínimo de un muro de sótano}
  "14.6.1": {en: Least thickness of a wall that bears no load, es: Espesor mínimo de un muro no portante}
  "14.7": {en: Walls that act as grade beams, es: Muros que actúan como vigas de cimentación}
  "15": {en: Foundations, es: Cimentaciones}
  "15.1": {en: What the chapter applies to, es: A qué se aplica el capítulo}
  "15.2.1": {en: Loads and reactions to design for, es: Cargas y reacciones de diseño}
  "15.2.2": {en: Size of the base from service loads, es: Tamaño de la base con cargas de servicio}
  "15.2.3": {en: A pile's reaction taken at its centre, es: Reacción del pilote tomada en su centro}
  "15.3": {en: A round column taken as a square, es: Columna circular tratada como cuadrada}
  "15.4.1": {en: How a footing's moment is found, es: Cómo se halla el momento de la zapata, see: "15.4.2"}
  "15.4.2": {en: Section for a footing's moment, es: Sección para el momento de la zapata, omits: {en: steel base plates, es: las placas base de acero}}
  "15.4.3": {en: Bars spread evenly over the width, es: Barras repartidas por igual en el ancho}
  "15.4.4.1": {en: Bars along the long side, es: Barras en la dirección larga}
  "15.4.4.2": {en: Central band of a rectangular footing, es: Franja central de una zapata rectangular}
  "15.5.1": {en: Shear in a footing, es: Cortante en una zapata, see: "11.12"}
  "15.5.2": {en: Sections for a footing's shear, es: Secciones para el cortante de la zapata, omits: {en: steel base plates, es: las placas base de acero}}
  "15.5.3": {en: Piles that count in the shear on a section, es: Pilotes que cuentan en el cortante de una sección}
  "15.6.1": {en: Rules that development follows, es: Reglas que sigue el desarrollo, see: "12"}
  "15.6.2": {en: Development of a footing's bars, es: Desarrollo de las barras de la zapata, omits: {en: top bars, es: las barras superiores}}
  "15.6.3": {en: Sections from which bars are developed, es: Secciones desde las que se desarrollan las barras, see: "15.6.2"}
  "15.7": {en: Least depth of a footing, es: Altura mínima de una zapata}
  "15.8.1": {en: Force and moment passed to the footing, es: Fuerza y momento que pasan a la zapata}
  "15.8.1.1": {en: Bearing under the column, es: Aplastamiento bajo la columna}
  "15.8.1.2": {en: Force carried by the dowels, es: Fuerza que toman los pasadores}
  "15.8.1.3": {en: Splices of dowels under moment, es: Empalmes de los pasadores con momento}
  "15.8.1.4": {en: Lateral force passed to the footing, es: Fuerza lateral que pasa a la zapata}
  "15.8.2.1": {en: Least dowels of a column, es: Pasadores mínimos de una columna}
  "15.8.2.2": {en: Least dowels of a wall, es: Pasadores mínimos de un muro}
  "15.8.2.3": {en: Dowels for very large bars, es: Pasadores para barras muy gruesas}
  "15.8.2.4": {en: Pinned bases, es: Bases articuladas}
  "15.8.3": {en: Bases of precast members, es: Bases de elementos prefabricados}
  "15.9": {en: Sloped and stepped footings, es: Zapatas inclinadas y escalonadas}
  "15.10.1": {en: Design of combined footings and mats, es: Diseño de zapatas combinadas y losas de cimentación}
  "15.10.2": {en: No direct design for combined footings and mats, es: Sin diseño directo en zapatas combinadas y losas de cimentación}
  "15.10.3": {en: Soil pressure under combined footings and mats, es: Presión del suelo bajo zapatas combinadas y losas de cimentación}
  "16": {en: Precast members, es: Elementos prefabricados}
  "17": {en: Composite members in bending, es: Elementos compuestos a flexión}
  "18": {en: Prestressed members, es: Elementos preesforzados}
