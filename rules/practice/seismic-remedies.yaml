# The inputs to change when a beam's seismic check fails.
format: 1
element: beam
remedies:
  beam.intermediate_shear: [&stirrups {field: stirrups, step: {metric: 10 mm, inch-pound: 0.5 in}}]
  beam.intermediate_hoop_spacing: [*stirrups]
  beam.intermediate_stirrup_spacing: [*stirrups]
  beam.seismic_stirrup_spacing: [*stirrups]
  beam.seismic_min_shear_steel: [*stirrups]
  beam.seismic_torsion_stirrups: [*stirrups]
  beam.intermediate_face_moment: [{field: bottom}]
  beam.special_shear: [*stirrups]
  beam.special_hoop_spacing: [*stirrups]
  beam.special_stirrup_spacing: [*stirrups]
  beam.special_face_moment: [{field: bottom}]
