format: 1
not_covered:
  - {clause: "25.4", elements: [retaining_wall], title: {en: Anchorage and cut-off of the bars, es: Anclaje y corte de las barras}}
  - {clause: "24.4", elements: [retaining_wall], title: {en: Shrinkage steel along the base, es: Acero de retracción a lo largo de la base}}
  - {clause: "", elements: [retaining_wall], title: {en: Overall stability of the slope, es: Estabilidad general del talud}}
