format: 1
basis: text
clauses:
  "C.21": {en: Seismic design and detailing, es: Diseño y detallado sísmico}
  "C.21.1.1": {en: Which rules each class follows, es: Reglas que sigue cada capacidad de disipación}
  "C.21.1.2": {en: Analysis of the seismic system, es: Análisis del sistema sismorresistente}
  "C.21.1.3": {en: Strength factors, es: Factores de resistencia}
  "C.21.1.4": {en: Concrete, es: Concreto}
  "C.21.1.5": {en: Steel, es: Acero}
  "C.21.1.6": {en: Couplers, es: Empalmes mecánicos}
  "C.21.1.7": {en: Welded splices, es: Empalmes soldados}
  "C.21.1.8": {en: Anchors under earthquake, es: Anclajes con sismo}
  "C.21.2.2": {en: Bars of an ordinary beam, es: Barras de una viga DMI}
  "C.21.2.3": {en: Shear in a short ordinary column, es: Cortante en una columna corta DMI}
  "C.21.2.4": {en: Slabs without beams in ordinary frames, es: Losas sin vigas en pórticos DMI}
  "C.21.3.2": {en: Beam or column by the axial force, es: Viga o columna según la fuerza axial}
  "C.21.3.3": {en: Design shear in intermediate frames, es: Cortante de diseño en pórticos DMO}
  "C.21.3.4.1": {en: Width of an intermediate beam, es: Ancho de una viga DMO}
  "C.21.3.4.2": {en: Eccentricity of an intermediate beam, es: Excentricidad de una viga DMO}
  "C.21.3.4.3": {en: Bars of an intermediate beam, es: Barras de una viga DMO}
  "C.21.3.4.4": {en: Moment ratios of an intermediate beam, es: Relaciones de momento de una viga DMO}
  "C.21.3.4.5": {en: No laps in joints, es: Sin traslapos en los nudos}
  "C.21.3.4.6": {en: Hoops of an intermediate beam, es: Confinamiento de una viga DMO}
  "C.21.3.4.7": {en: Lateral support of its bars, es: Apoyo lateral de sus barras}
  "C.21.3.4.8": {en: Stirrups along an intermediate beam, es: Estribos a lo largo de una viga DMO}
  "C.21.3.5.1": {en: Size of an intermediate column, es: Dimensiones de una columna DMO}
  "C.21.3.5.2": {en: Steel of an intermediate column, es: Acero de una columna DMO}
  "C.21.3.5.3": {en: Splices of an intermediate column, es: Empalmes de una columna DMO}
  "C.21.3.5.4": {en: Spiral or hoops, es: Espiral o estribos de confinamiento}
  "C.21.3.5.5": {en: Volume of a spiral, es: Cuantía volumétrica de la espiral}
  "C.21.3.5.6": {en: Confined zones of an intermediate column, es: Zonas confinadas de una columna DMO}
  "C.21.3.5.7": {en: Area of its hoops, es: Área de sus estribos}
  "C.21.3.5.8": {en: Size and legs of its hoops, es: Diámetro y ramas de sus estribos}
  "C.21.3.5.9": {en: Alternative layout of its hoops, es: Disposición alternativa de sus estribos}
  "C.21.3.5.10": {en: Its first hoop, es: Su primer estribo}
  "C.21.3.5.11": {en: Its ties between the confined zones, es: Sus estribos fuera de las zonas confinadas}
  "C.21.3.5.12": {en: Joints of intermediate frames, es: Nudos de pórticos DMO}
  "C.21.3.5.13": {en: Intermediate column under a discontinued wall, es: Columna DMO bajo un muro discontinuo}
  "C.21.3.6": {en: Strong columns in intermediate frames, es: Columna fuerte en pórticos DMO}
  "C.21.4.2": {en: Yielding of precast walls' connections, es: Fluencia de las conexiones de muros prefabricados}
  "C.21.4.3": {en: Strength of precast walls' connections, es: Resistencia de las conexiones de muros prefabricados}
  "C.21.4.4": {en: Intermediate walls cast in place, es: Muros DMO vaciados en sitio}
  "C.21.5.1.1": {en: Axial force on a special beam, es: Fuerza axial de una viga DES}
  "C.21.5.1.2": {en: Span of a special beam, es: Luz de una viga DES}
  "C.21.5.1.3": {en: Least width of a special beam, es: Ancho mínimo de una viga DES}
  "C.21.5.1.4": {en: Greatest width of a special beam, es: Ancho máximo de una viga DES}
  "C.21.5.2.1": {en: Steel of a special beam, es: Acero de una viga DES}
  "C.21.5.2.2": {en: Moment ratios of a special beam, es: Relaciones de momento de una viga DES}
  "C.21.5.2.3": {en: Laps of a special beam, es: Traslapos de una viga DES}
  "C.21.5.2.4": {en: Its couplers and welds, es: Sus empalmes mecánicos y soldados}
  "C.21.5.2.5": {en: Prestressed special beams, es: Vigas DES preesforzadas}
  "C.21.5.3.1": {en: Confined zones of a special beam, es: Zonas confinadas de una viga DES}
  "C.21.5.3.2": {en: Spacing of its hoops, es: Separación de sus estribos}
  "C.21.5.3.3": {en: Bars that its hoops hold, es: Barras que sujetan sus estribos}
  "C.21.5.3.4": {en: Its stirrups between the confined zones, es: Sus estribos fuera de las zonas confinadas}
  "C.21.5.3.5": {en: Hoops as shear steel, es: Estribos de confinamiento como refuerzo a cortante}
  "C.21.5.3.6": {en: Hoops of two pieces, es: Estribos de dos piezas}
  "C.21.5.4": {en: Shear in a special beam, es: Cortante en una viga DES}
  "C.21.6.1": {en: Sizes of a special column, es: Dimensiones de una columna DES}
  "C.21.6.2": {en: Strong columns in special frames, es: Columna fuerte en pórticos DES}
  "C.21.6.3.1": {en: Steel of a special column, es: Acero de una columna DES}
  "C.21.6.3.2": {en: Bars within round hoops, es: Barras dentro de estribos circulares}
  "C.21.6.3.3": {en: Splices of a special column, es: Empalmes de una columna DES}
  "C.21.6.4.1": {en: Confined zones of a special column, es: Zonas confinadas de una columna DES}
  "C.21.6.4.2": {en: Layout of its hoops, es: Disposición de sus estribos}
  "C.21.6.4.3": {en: Spacing of its hoops, es: Separación de sus estribos}
  "C.21.6.4.4": {en: Amount of its hoops, es: Cuantía de sus estribos}
  "C.21.6.4.5": {en: Its hoops between the confined zones, es: Sus estribos fuera de las zonas confinadas}
  "C.21.6.4.6": {en: Special column under a discontinued wall, es: Columna DES bajo un muro discontinuo}
  "C.21.6.4.7": {en: Thick cover, es: Recubrimiento grueso}
  "C.21.6.5": {en: Shear in a special column, es: Cortante en una columna DES}
  "C.21.7.2.1": {en: Force of the bars at a joint, es: Fuerza de las barras en un nudo}
  "C.21.7.2.2": {en: Bars that end in a joint, es: Barras que terminan en un nudo}
  "C.21.7.2.3": {en: Bars through a joint, es: Barras que atraviesan un nudo}
  "C.21.7.3.1": {en: Hoops in a joint, es: Confinamiento de un nudo}
  "C.21.7.3.2": {en: Joint with four beams, es: Nudo con cuatro vigas}
  "C.21.7.3.3": {en: Bars outside the core, es: Barras fuera del núcleo}
  "C.21.7.4": {en: Shear in a joint, es: Cortante en un nudo}
  "C.21.7.5.1": {en: Hooks in a joint, es: Ganchos en un nudo}
  "C.21.7.5.2": {en: Straight bars in a joint, es: Barras rectas en un nudo}
  "C.21.7.5.3": {en: Straight bars beyond the core, es: Barras rectas fuera del núcleo}
  "C.21.7.5.4": {en: Coated bars in a joint, es: Barras con epóxico en un nudo}
  "C.21.8": {en: Special precast frames, es: Pórticos DES prefabricados}
  "C.21.9.1": {en: Which walls are special, es: Qué muros son DES}
  "C.21.9.2.1": {en: Web steel, es: Acero del alma}
  "C.21.9.2.2": {en: Lower web steel in small houses, es: Cuantías menores en viviendas pequeñas}
  "C.21.9.2.3": {en: Two layers, es: Dos capas}
  "C.21.9.2.4": {en: Anchorage and laps in a wall, es: Anclaje y traslapos en un muro}
  "C.21.9.3": {en: Design shear of a wall, es: Cortante de diseño de un muro}
  "C.21.9.4.1": {en: Shear strength of a wall, es: Resistencia a cortante de un muro}
  "C.21.9.4.2": {en: Proportions of a wall's segment, es: Proporciones de un segmento de muro}
  "C.21.9.4.3": {en: Vertical steel of a squat wall, es: Acero vertical de un muro bajo}
  "C.21.9.4.4": {en: Greatest shear in walls, es: Cortante máximo de los muros}
  "C.21.9.4.5": {en: Horizontal segments, es: Segmentos horizontales}
  "C.21.9.5": {en: Flexure with flanges and openings, es: Flexión con alas y aberturas}
  "C.21.9.6.1": {en: Need for boundary elements, es: Necesidad de elementos de borde}
  "C.21.9.6.2": {en: Boundary elements by displacement, es: Elementos de borde por desplazamiento}
  "C.21.9.6.3": {en: Boundary elements by stress, es: Elementos de borde por esfuerzo, omits: {en: flanges and the edges of openings, es: las alas y los bordes de las aberturas}}
  "C.21.9.6.4": {en: Details of boundary elements, es: Detalles de los elementos de borde, omits: {en: flanges, es: las alas}}
  "C.21.9.6.5": {en: Ends without boundary elements, es: Extremos sin elementos de borde}
  "C.21.9.7": {en: Coupling beams, es: Vigas de acople}
  "C.21.9.8": {en: Wall piers, es: Machones de muro}
  "C.21.9.9": {en: Construction joints, es: Juntas de construcción}
  "C.21.9.10": {en: Discontinued walls, es: Muros discontinuos}
  "C.21.10": {en: Special precast walls, es: Muros DES prefabricados}
  "C.21.11": {en: Diaphragms and trusses, es: Diafragmas y cerchas}
  "C.21.12.2.1": {en: Column bars in a footing, es: Barras de la columna en la zapata}
  "C.21.12.2.2": {en: Hooks of a fixed column, es: Ganchos de una columna empotrada}
  "C.21.12.2.3": {en: Column near a footing's edge, es: Columna cerca del borde de la zapata}
  "C.21.12.2.4": {en: Top bars under uplift, es: Barras superiores con levantamiento}
  "C.21.12.2.5": {en: Foundations of plain concrete, es: Cimentaciones de concreto simple}
  "C.21.12.3.1": {en: Bars of a tie beam, es: Barras de una viga de amarre}
  "C.21.12.3.2": {en: Size and ties of a tie beam, es: Sección y estribos de una viga de amarre}
  "C.21.12.3.3": {en: Grade beams bent by columns, es: Vigas de cimentación flexionadas por columnas}
  "C.21.12.3.4": {en: Slabs on the ground as diaphragms, es: Losas sobre el terreno como diafragmas}
  "C.21.12.4": {en: Piles, es: Pilotes}
  "C.21.13": {en: Members outside the seismic system, es: Elementos ajenos al sistema sismorresistente}
