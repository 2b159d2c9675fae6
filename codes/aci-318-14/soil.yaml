format: 1
not_covered:
  - {clause: "", elements: [soil_bearing], title: {en: Stability of slopes and liquefaction, es: Estabilidad de taludes y licuación}}
