format: 1
not_covered:
  - {clause: "", elements: [soil_bearing, footing, spread, pile_cap], title: {en: Stability of slopes and liquefaction, es: Estabilidad de taludes y licuación}}
