format: 1
basis: text
clauses:
  "C.13": {en: Slabs, es: Losas}
  "C.13.1.1": {en: What the chapter applies to, es: A qué se aplica el capítulo}
  "C.13.1.2": {en: Effective area of a support, es: Área efectiva de un apoyo}
  "C.13.1.3": {en: Solid and ribbed slabs alike, es: Losas macizas y nervadas por igual}
  "C.13.1.4": {en: Least thickness, es: Espesor mínimo, see: "C.9.5"}
  "C.13.1.5": {en: Solid heads of a waffle slab, es: Capiteles macizos de una losa reticular}
  "C.13.1.6": {en: When a slab spans one way, es: Cuándo trabaja una losa en una dirección}
  "C.13.1.7": {en: Admissible methods of analysis, es: Métodos de análisis admisibles}
  "C.13.1.8": {en: Precast parts of a slab, es: Partes prefabricadas de una losa}
  "C.13.1.9": {en: Slabs in the seismic system, es: Losas en el sistema sísmico}
  "C.13.1.10": {en: Waffle slabs in the seismic system, es: Losas reticulares en el sistema sísmico}
  "C.13.1.11": {en: Rules that ribs follow, es: Reglas que siguen los nervios, see: "C.8.13"}
  "C.13.1.12": {en: Least number of ribs in a panel, es: Número mínimo de nervios en un panel}
  "C.13.2.1": {en: Column strips, es: Franjas de columna}
  "C.13.2.2": {en: Middle strips, es: Franjas centrales}
  "C.13.2.3": {en: Panels, es: Paneles}
  "C.13.2.4": {en: Slab that counts as part of a beam, es: Losa que cuenta como parte de una viga}
  "C.13.2.5": {en: Size of a drop panel, es: Dimensiones de un ábaco}
  "C.13.2.6": {en: Size of a shear cap, es: Dimensiones de un descolgado para cortante}
  "C.13.3.1": {en: Least flexural steel, es: Acero mínimo de flexión}
  "C.13.3.2": {en: Greatest spacing of the bars, es: Separación máxima de las barras, see: "C.7.6.5"}
  "C.13.3.3": {en: Bottom bars at a free edge, es: Barras inferiores en un borde discontinuo}
  "C.13.3.4": {en: Top bars at a free edge, es: Barras superiores en un borde discontinuo}
  "C.13.3.5": {en: Bars anchored within the slab, es: Barras ancladas dentro de la losa}
  "C.13.3.6": {en: Bars at the outer corners, es: Barras en las esquinas exteriores}
  "C.13.3.7": {en: Depth of a drop panel counted in bending, es: Altura del ábaco que cuenta a flexión}
  "C.13.3.8.1": {en: Least lengths of the bars, es: Longitudes mínimas de las barras}
  "C.13.3.8.2": {en: Top bars between unequal spans, es: Barras superiores entre vanos desiguales}
  "C.13.3.8.3": {en: Bent bars in a slab, es: Barras dobladas en una losa}
  "C.13.3.8.4": {en: Lengths of the bars under lateral load, es: Longitudes de las barras con carga lateral}
  "C.13.3.8.5": {en: Bottom bars continuous through the column, es: Barras inferiores continuas a través de la columna}
  "C.13.3.8.6": {en: Bottom bars at shearheads and lifting collars, es: Barras inferiores en cabezas de cortante y collares de izado}
  "C.13.4": {en: Openings in a slab, es: Aberturas en una losa}
  "C.13.5.1": {en: Admissible methods of design, es: Métodos de diseño admisibles}
  "C.13.5.2": {en: Moments to design for, es: Momentos de diseño, see: "C.9.1.1"}
  "C.13.5.3.1": {en: Moment that bending does not pass, es: Momento que no pasa por flexión, see: "C.11.11.7"}
  "C.13.5.3.2": {en: Share of the moment passed in bending, es: Parte del momento transferida por flexión}
  "C.13.5.3.3": {en: Raising the share passed in bending, es: Aumento de la parte transferida por flexión}
  "C.13.5.3.4": {en: Bars gathered over the column, es: Barras concentradas sobre la columna, see: "C.13.5.3.2"}
  "C.13.5.4": {en: Load passed to the supports, es: Carga que pasa a los apoyos, see: "C.11.11"}
  "C.13.5.5": {en: Coefficients for one-way slabs, es: Coeficientes para losas en una dirección}
  "C.13.6": {en: Direct design, es: Diseño directo}
  "C.13.7": {en: Equivalent frames, es: Pórticos equivalentes}
  "C.13.8": {en: Yield lines and strips, es: Líneas de fluencia y franjas}
  "C.13.9": {en: Coefficients for panels on stiff supports, es: Coeficientes para paneles sobre apoyos rígidos}
  "C.14": {en: Walls, es: Muros}
  "C.14.1.1": {en: What the chapter applies to, es: A qué se aplica el capítulo}
  "C.14.1.2": {en: Cantilever retaining walls, es: Muros de contención en voladizo}
  "C.14.2.1": {en: Loads to consider, es: Cargas por considerar}
  "C.14.2.2": {en: Methods for axial force, es: Métodos para la fuerza axial}
  "C.14.2.3": {en: Shear in a wall, es: Cortante en un muro, see: "C.11.9"}
  "C.14.2.4": {en: Length of wall that takes a point load, es: Longitud de muro que toma una carga concentrada}
  "C.14.2.5": {en: Columns cast within a wall, es: Columnas vaciadas dentro de un muro}
  "C.14.2.6": {en: Anchorage to floors and other members, es: Anclaje a los pisos y a otros elementos}
  "C.14.2.7": {en: Minima waived by analysis, es: Mínimos dispensados mediante análisis}
  "C.14.2.8": {en: Force passed to the foundation, es: Fuerza que pasa a la cimentación, see: "C.15.8"}
  "C.14.3.1": {en: Least steel of a wall, es: Acero mínimo de un muro}
  "C.14.3.2": {en: Least vertical steel, es: Acero vertical mínimo}
  "C.14.3.3": {en: Least horizontal steel, es: Acero horizontal mínimo}
  "C.14.3.4": {en: Two layers in a thick wall, es: Dos capas en un muro grueso}
  "C.14.3.5": {en: Greatest spacing of the bars, es: Separación máxima de las barras}
  "C.14.3.6": {en: Ties around a wall's vertical bars, es: Estribos en las barras verticales del muro}
  "C.14.3.7": {en: Bars around openings, es: Barras alrededor de las aberturas}
  "C.14.4": {en: Axial force and bending of a bearing wall, es: Flexocompresión de un muro portante, omits: {en: bearing under point loads, es: el aplastamiento bajo cargas concentradas}}
  "C.14.5.1": {en: Where the simplified method serves, es: Dónde sirve el método simplificado, see: "C.14.5.2"}
  "C.14.5.2": {en: Axial strength by the simplified method, es: Resistencia axial por el método simplificado}
  "C.14.5.3.1": {en: Least thickness of a bearing wall, es: Espesor mínimo de un muro portante}
  "C.14.5.3.2": {en: Least thickness of a basement wall, es: Espesor mínimo de un muro de sótano}
  "C.14.6.1": {en: Least thickness of a wall that bears no load, es: Espesor mínimo de un muro no portante}
  "C.14.7": {en: Walls that act as grade beams, es: Muros que actúan como vigas de cimentación}
  "C.14.8": {en: Alternative method for slender walls, es: Método alternativo para muros esbeltos}
  "C.15": {en: Foundations, es: Cimentaciones}
  "C.15.1": {en: What the chapter applies to, es: A qué se aplica el capítulo}
  "C.15.2.1": {en: Loads and reactions to design for, es: Cargas y reacciones de diseño}
  "C.15.2.2": {en: Size of the base from service loads, es: Tamaño de la base con cargas de servicio}
  "C.15.2.3": {en: A pile's reaction taken at its centre, es: Reacción del pilote tomada en su centro}
  "C.15.3": {en: A round column taken as a square, es: Columna circular tratada como cuadrada}
  "C.15.4.1": {en: How a footing's moment is found, es: Cómo se halla el momento de la zapata, see: "C.15.4.2"}
  "C.15.4.2": {en: Section for a footing's moment, es: Sección para el momento de la zapata, omits: {en: steel base plates, es: las placas base de acero}}
  "C.15.4.3": {en: Bars spread evenly over the width, es: Barras repartidas por igual en el ancho}
  "C.15.4.4.1": {en: Bars along the long side, es: Barras en la dirección larga}
  "C.15.4.4.2": {en: Central band of a rectangular footing, es: Franja central de una zapata rectangular}
  "C.15.5.1": {en: Shear in a footing, es: Cortante en una zapata, see: "C.11.11"}
  "C.15.5.2": {en: Sections for a footing's shear, es: Secciones para el cortante de la zapata, omits: {en: steel base plates, es: las placas base de acero}}
  "C.15.5.3": {en: Shear in a pile cap, es: Cortante en un cabezal}
  "C.15.5.4": {en: Piles that count in the shear on a section, es: Pilotes que cuentan en el cortante de una sección}
  "C.15.6.1": {en: Rules that development follows, es: Reglas que sigue el desarrollo, see: "C.12"}
  "C.15.6.2": {en: Development of a footing's bars, es: Desarrollo de las barras de la zapata, omits: {en: top bars, es: las barras superiores}}
  "C.15.6.3": {en: Sections from which bars are developed, es: Secciones desde las que se desarrollan las barras, see: "C.15.6.2"}
  "C.15.7": {en: Least depth of a footing, es: Altura mínima de una zapata}
  "C.15.8.1": {en: Force and moment passed to the footing, es: Fuerza y momento que pasan a la zapata}
  "C.15.8.1.1": {en: Bearing under the column, es: Aplastamiento bajo la columna}
  "C.15.8.1.2": {en: Force carried by the dowels, es: Fuerza que toman los pasadores}
  "C.15.8.1.3": {en: Splices of dowels under moment, es: Empalmes de los pasadores con momento}
  "C.15.8.1.4": {en: Lateral force passed to the footing, es: Fuerza lateral que pasa a la zapata}
  "C.15.8.2.1": {en: Least dowels of a column, es: Pasadores mínimos de una columna}
  "C.15.8.2.2": {en: Least dowels of a wall, es: Pasadores mínimos de un muro}
  "C.15.8.2.3": {en: Dowels for very large bars, es: Pasadores para barras muy gruesas}
  "C.15.8.2.4": {en: Pinned bases, es: Bases articuladas}
  "C.15.8.3": {en: Bases of precast members, es: Bases de elementos prefabricados}
  "C.15.9": {en: Sloped and stepped footings, es: Zapatas inclinadas y escalonadas}
  "C.15.10.1": {en: Design of combined footings and mats, es: Diseño de zapatas combinadas y losas de cimentación}
  "C.15.10.2": {en: No direct design for combined footings and mats, es: Sin diseño directo en zapatas combinadas y losas de cimentación}
  "C.15.10.3": {en: Soil pressure under combined footings and mats, es: Presión del suelo bajo zapatas combinadas y losas de cimentación}
  "C.15.10.4": {en: Least steel of a mat, es: Acero mínimo de una losa de cimentación}
  "C.15.11.1": {en: Piles that the rules serve, es: Pilotes a los que sirven las reglas}
  "C.15.11.2": {en: Anchorage of a pile's bars, es: Anclaje de las barras del pilote}
  "C.15.11.3": {en: Greatest axial stress in a pile, es: Esfuerzo axial máximo en un pilote}
  "C.15.11.4": {en: Bending of a pile, es: Flexión de un pilote}
  "C.15.11.5": {en: Least steel of a pile, es: Acero mínimo de un pilote}
  "C.15.11.5.1": {en: Steel of piles cast in the ground, es: Acero de pilotes vaciados en el terreno, omits: {en: a plastic hinge at the head, es: una rótula plástica en la cabeza}}
  "C.15.11.5.2": {en: Steel of cased piles, es: Acero de pilotes encamisados}
  "C.15.11.5.3": {en: Steel of filled pipes, es: Acero de tubos rellenos}
  "C.15.11.5.4": {en: Steel of precast piles, es: Acero de pilotes prefabricados, omits: {en: driving, es: la hinca}}
  "C.15.11.5.5": {en: Steel of prestressed piles, es: Acero de pilotes preesforzados}
  "C.15.11.5.6": {en: Anchorage of steel piles, es: Anclaje de pilotes de acero}
  "C.15.12": {en: Structural design of retaining walls, es: Diseño estructural de muros de contención}
  "C.15.13.1": {en: Forces on a tie beam, es: Fuerzas en una viga de amarre}
  "C.15.13.2": {en: Continuous bars of a tie beam, es: Barras continuas de una viga de amarre}
  "C.15.13.3": {en: Size of a tie beam, es: Dimensiones de una viga de amarre}
  "C.15.13.3.1": {en: Least size for its span, es: Dimensión mínima según su luz}
  "C.15.13.4": {en: Stirrups of a tie beam, es: Estribos de una viga de amarre}
  "C.16": {en: Precast members, es: Elementos prefabricados}
  "C.17": {en: Composite members in bending, es: Elementos compuestos a flexión}
  "C.18": {en: Prestressed members, es: Elementos preesforzados}
  "C-A": {en: Strut-and-tie models, es: Modelos puntal-tensor}
