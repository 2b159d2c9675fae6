format: 1
element: column
basis: recalled
values:
  so_intermediate: {formula: "min(8 * db_smallest, 24 * dt, side_least / 2, 12 in)"}
  lo_intermediate: {formula: "max(height_between_joints / 6, side_greatest, 18 in)"}
  s_max_E_$i: {formula: "min(d_$i / 4, 12 in)"}
  side_min_special: {formula: 12 in}
  lo_special: {formula: "max(side_greatest, height_between_joints / 6, 18 in)"}
  s_middle_special: {formula: "min(6 * db_smallest, 6 in)"}
examples:
  column.intermediate_hoop_spacing:
    - {verdict: pass, given: &mid {ductility: intermediate, end_spacing: 4 in, hoop_length: 24 in}, capacity: 8 * 20 mm}
    - {verdict: pass, given: {<<: *mid, ties: Ø6 @ 150 mm}, capacity: 24 * 6 mm}
    - {verdict: pass, given: {<<: *mid, b: 12 in}, capacity: 6 in}
    - {verdict: pass, given: {<<: *mid, b: 800 mm, h: 800 mm, bars: 8Ø40, ties: Ø16 @ 200 mm}, capacity: 12 in}
  column.intermediate_hoop_length:
    - {verdict: pass, given: {<<: *mid, h: 16 in}, demand: 18 in}
    - {verdict: pass, given: {<<: *mid, lu: 12 ft}, demand: 24 in}
  column.seismic_shear_spacing_y:
    - {verdict: fail, given: &short {ductility: ordinary, lu: 1.5 m, Vy_overstrength: 1400 kN}, capacity: 440 mm / 4}
    - {verdict: pass, given: {<<: *short, h: 1600 mm}, capacity: 12 in}
  column.special_least_side: [{verdict: fail, given: &high {<<: *mid, ductility: special, b: 300 mm}, demand: 12 in}]
  column.special_hoop_length:
    - {verdict: pass, given: {<<: *high, h: 16 in}, demand: 18 in}
    - {verdict: pass, given: {<<: *high, lu: 12 ft}, demand: 24 in}
  column.special_tie_spacing:
    - {verdict: fail, given: *high, capacity: 6 * 20 mm}
    - {verdict: fail, given: {<<: *high, bars: 8Ø28}, capacity: 6 in}
