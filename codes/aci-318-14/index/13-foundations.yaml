format: 1
basis: recalled
clauses:
  "13": {en: Foundations, es: Cimentaciones}
  "13.1": {en: What the chapter applies to, es: A qué se aplica el capítulo}
  "13.2.1": {en: Materials, es: Materiales}
  "13.2.2": {en: Joints with other members, es: Uniones con otros elementos, see: "16.3"}
  "13.2.3": {en: Foundations under earthquake, es: Cimentaciones con sismo, see: "18.13"}
  "13.2.4": {en: Slabs on the ground, es: Losas sobre el terreno}
  "13.2.5": {en: Foundations of plain concrete, es: Cimentaciones de concreto simple}
  "13.2.6": {en: "Loads, reactions and methods of design", es: "Cargas, reacciones y métodos de diseño"}
  "13.2.7.1": {en: Section for a footing's moment, es: Sección para el momento de la zapata, omits: {en: steel base plates, es: las placas base de acero}}
  "13.2.7.2": {en: Sections for a footing's shear, es: Secciones para el cortante de la zapata, omits: {en: steel base plates, es: las placas base de acero}}
  "13.2.7.3": {en: A round column taken as a square, es: Columna circular tratada como cuadrada}
  "13.2.8.1": {en: Development of a footing's bars, es: Desarrollo de las barras de la zapata, omits: {en: top bars, es: las barras superiores}}
  "13.2.8.2": {en: Force to develop on each side of a section, es: Fuerza por desarrollar a cada lado de una sección, see: "13.2.8.1"}
  "13.2.8.3": {en: Sections from which bars are developed, es: Secciones desde las que se desarrollan las barras, see: "13.2.8.1"}
  "13.2.8.4": {en: Anchorage where the depth varies, es: Anclaje cuando la altura varía}
  "13.3.1.1": {en: Size of the base from service loads, es: Tamaño de la base con cargas de servicio}
  "13.3.1.2": {en: Least depth of a footing, es: Altura mínima de una zapata}
  "13.3.1.3": {en: Sloped and stepped footings, es: Zapatas inclinadas y escalonadas}
  "13.3.2": {en: Footings that span one way, es: Zapatas en una dirección}
  "13.3.3.1": {en: Isolated footings designed as slabs, es: Zapatas aisladas diseñadas como losas}
  "13.3.3.2": {en: Bars spread evenly over the width, es: Barras repartidas por igual en el ancho}
  "13.3.3.3": {en: Central band of a rectangular footing, es: Franja central de una zapata rectangular}
  "13.3.4.1": {en: Design of combined footings and mats, es: Diseño de zapatas combinadas y losas de cimentación}
  "13.3.4.2": {en: No direct design for combined footings and mats, es: Sin diseño directo en zapatas combinadas y losas de cimentación}
  "13.3.4.3": {en: Soil pressure under combined footings and mats, es: Presión del suelo bajo zapatas combinadas y losas de cimentación}
  "13.3.4.4": {en: Least steel of a mat, es: Acero mínimo de una losa de cimentación}
  "13.3.5": {en: Walls that act as grade beams, es: Muros que actúan como vigas de cimentación}
  "13.4.1": {en: Number and layout of piles, es: Número y disposición de los pilotes}
  "13.4.2.1": {en: Least depth of a pile cap, es: Altura mínima de un cabezal}
  "13.4.2.2": {en: A pile's reaction taken at its centre, es: Reacción del pilote tomada en su centro}
  "13.4.2.3": {en: Shear in a pile cap, es: Cortante en un cabezal}
  "13.4.2.4": {en: Struts of a pile cap, es: Puntales de un cabezal}
  "13.4.2.5": {en: Piles that count in the shear on a section, es: Pilotes que cuentan en el cortante de una sección}
  "13.4.3": {en: Piles and piers as members, es: Pilotes y pilas como elementos}
