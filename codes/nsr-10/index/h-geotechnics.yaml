format: 1
basis: text
clauses:
  "H.2": {en: The soil study and its factors of safety, es: El estudio de suelos y sus factores de seguridad}
  "H.2.1": {en: What a soil study is, es: Qué es un estudio de suelos}
  "H.2.2.1": {en: Preliminary study, es: Estudio preliminar}
  "H.2.2.2": {en: Final study and its contents, es: Estudio definitivo y su contenido}
  "H.2.2.3": {en: Geotechnical advice during design and building, es: Asesoría geotécnica durante el diseño y la obra}
  "H.2.2.4": {en: Study of slopes, es: Estudio de laderas}
  "H.2.3": {en: Groundwater, es: Agua del subsuelo}
  "H.2.4.1": {en: Factor of safety on the soil's strength, es: Factor de seguridad sobre la resistencia del suelo}
  "H.2.4.2": {en: Where undrained strength may be used, es: Dónde puede usarse la resistencia no drenada}
  "H.2.4.3": {en: Least direct factors of safety, es: Factores de seguridad directos mínimos, omits: {en: slopes or construction, es: taludes y construcción}}
  "H.2.4.4": {en: Indirect factors must imply the direct ones, es: Los factores indirectos deben implicar los directos}
  "H.2.5": {en: Telling granular from cohesive soil, es: Distinción entre suelo granular y cohesivo}
  "H.2.6": {en: Standards for tests, es: Normas de ensayo}
  "H.3": {en: Exploring the ground, es: Exploración del subsuelo}
  "H.3.1": {en: Dividing a project into units, es: División de un proyecto en unidades}
  "H.3.1.1": {en: Category of a unit, es: Categoría de una unidad}
  "H.3.2.1": {en: Information gathered beforehand, es: Información reunida de antemano}
  "H.3.2.2": {en: Field work, es: Trabajo de campo}
  "H.3.2.3": {en: Least number and depth of boreholes, es: Número y profundidad mínimos de los sondeos}
  "H.3.2.4": {en: Sampling and layout of boreholes, es: Muestreo y ubicación de los sondeos}
  "H.3.2.5": {en: Depth that the foundation calls for, es: Profundidad que exige la cimentación}
  "H.3.2.6": {en: Boreholes for several units, es: Sondeos para varias unidades}
  "H.3.3.1": {en: Choice of samples, es: Elección de las muestras}
  "H.3.3.2": {en: "Which tests, and how many", es: "Qué ensayos, y cuántos"}
  "H.3.3.3": {en: Properties always to be measured, es: Propiedades que siempre se miden}
  "H.3.3.4": {en: Mechanical and dynamic properties, es: Propiedades mecánicas y dinámicas}
  "H.3.3.5": {en: Tests in the field, es: Ensayos en campo}
  "H.4": {en: Foundations on the soil, es: Cimentaciones sobre el suelo}
  "H.4.1": {en: Ground fit to build on, es: Terreno apto para cimentar}
  "H.4.2.1": {en: Failure of the soil under a shallow foundation, es: Falla del suelo bajo una cimentación superficial}
  "H.4.2.2": {en: Settlement of a shallow foundation, es: Asentamiento de una cimentación superficial, see: "H.4.8"}
  "H.4.2.3": {en: Allowable pressure by strength and settlement, es: Presión admisible por resistencia y asentamiento}
  "H.4.3": {en: Floating foundations, es: Cimentaciones flotantes o compensadas}
  "H.4.4.1": {en: Failure of the soil around piles, es: Falla del suelo alrededor de los pilotes}
  "H.4.4.2": {en: Settlement of piles, es: Asentamiento de los pilotes}
  "H.4.4.3": {en: Piles that only reduce settlement, es: Pilotes que solo reducen el asentamiento}
  "H.4.5": {en: Foundations on rock, es: Cimentaciones sobre roca}
  "H.4.6": {en: "Depth clear of erosion, moisture and roots", es: "Profundidad a salvo de erosión, humedad y raíces"}
  "H.4.7.1": {en: Factor of safety on bearing capacity, es: Factor de seguridad de la capacidad portante}
  "H.4.7.2": {en: Factor of safety on shaft friction, es: Factor de seguridad de la fricción del fuste}
  "H.4.7.3": {en: Lower factors after load tests, es: Factores menores tras pruebas de carga}
  "H.4.8.1": {en: Immediate settlement, es: Asentamiento inmediato}
  "H.4.8.2": {en: Settlement by consolidation, es: Asentamiento por consolidación}
  "H.4.8.3": {en: Secondary settlement, es: Asentamiento secundario}
  "H.4.8.4": {en: Sum of the settlements, es: Suma de los asentamientos}
  "H.4.8.5": {en: Settlement of rock, es: Asentamiento de la roca}
  "H.4.9.1": {en: Kinds of settlement to compute, es: Tipos de asentamiento por calcular}
  "H.4.9.2": {en: Limit on total settlement, es: Límite del asentamiento total}
  "H.4.9.3": {en: Limit on differential settlement, es: Límite del asentamiento diferencial}
  "H.4.9.4": {en: Limit on tilt, es: Límite del giro}
  "H.4.10": {en: Eccentricity and contact pressure in design, es: Excentricidad y presión de contacto en el diseño, omits: {en: the strength of piles, es: la resistencia de los pilotes}}
  "H.5": {en: Cuts and slopes, es: Cortes y taludes}
  "H.5.1.1": {en: Limit states of an excavation, es: Estados límite de una excavación}
  "H.5.1.2.1": {en: Stability of an excavation's sides, es: Estabilidad de las paredes de la excavación}
  "H.5.1.2.2": {en: Heave and piping at the bottom, es: Levantamiento y tubificación del fondo}
  "H.5.1.2.3": {en: Safety of the neighbours, es: Seguridad de los vecinos}
  "H.5.1.3": {en: Movements around an excavation, es: Movimientos alrededor de una excavación}
  "H.5.2.1": {en: When a slope must be studied, es: Cuándo hay que estudiar una ladera}
  "H.5.2.2": {en: What a slope's analysis includes, es: Qué incluye el análisis de una ladera}
  "H.5.2.3": {en: Cross-sections to analyse, es: Perfiles por analizar}
  "H.5.2.4": {en: Water in a slope, es: Agua en un talud}
  "H.5.2.5": {en: Pseudo-static seismic coefficient, es: Coeficiente sísmico seudoestático}
  "H.5.2.6": {en: Method of analysis, es: Método de análisis}
  "H.5.2.7": {en: Factors of safety of a slope, es: Factores de seguridad de un talud}
  "H.6": {en: Retaining structures, es: Obras de contención}
  "H.6.1": {en: Kinds of retaining structure, es: Tipos de obra de contención}
  "H.6.2.1": {en: Ways in which a wall fails, es: Modos de falla de un muro, see: "H.6.9"}
  "H.6.2.2": {en: Movements that harm the neighbours, es: Movimientos que dañan a los vecinos}
  "H.6.3": {en: Actions to consider, es: Acciones por considerar}
  "H.6.4.1": {en: Coefficient of earth pressure, es: Coeficiente de empuje}
  "H.6.4.2": {en: Thrust of the soil, es: Empuje del suelo}
  "H.6.4.3": {en: Pressure at rest, es: Empuje en reposo}
  "H.6.4.4": {en: Active pressure, es: Empuje activo}
  "H.6.4.5": {en: Passive pressure, es: Empuje pasivo}
  "H.6.4.6": {en: Anchored and propped walls, es: Muros anclados y apuntalados}
  "H.6.4.7": {en: Numerical methods, es: Métodos numéricos}
  "H.6.4.8": {en: Justifying the state of pressure, es: Justificación del estado de empuje}
  "H.6.5": {en: Water pressure and drainage, es: Presión del agua y drenaje}
  "H.6.6": {en: Surcharge and compaction, es: Sobrecarga y compactación}
  "H.6.7": {en: "Embedment, passive thrust and bearing", es: "Desplante, empuje pasivo y capacidad portante", omits: {en: overall stability or the soil at the base, es: la estabilidad general ni el suelo de desplante}}
  "H.6.8": {en: Thrust under earthquake, es: Empuje con sismo}
  "H.6.9": {en: Factors of safety of a wall, es: Factores de seguridad de un muro, omits: {en: overall stability or construction, es: la estabilidad general ni la construcción}}
