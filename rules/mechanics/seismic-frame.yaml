format: 1
element: frame_member
values:
  has_laps: {title: {en: The bars have lap splices, es: Las barras tienen traslapos}, formula: given(lap_distance) or laps}
  may_be_seismic:
    title: {en: The case does not rule out that these actions go with earthquake, es: El caso no descarta que estas acciones actúen con sismo}
    formula: seismic or not given(seismic) or not anywhere(seismic)
