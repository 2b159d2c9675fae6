format: 1
adopts:
  - basis: quoted
    source: cosaalt
    provisions:
      column.Pn_max: "22.4.2.1"
      column.phi_axial: "21.2.2"
      column.phi_Pn_max: "22.4.2.1"
      column.phi$i: "21.2.2"
      column.max_axial: "22.4.2.1"
  - basis: quoted  # the source gives these no clause number
    source: cosaalt
    provisions:
      - column.P0
      - column.axial_flexure
      - column.r_$i
      - column.end_ratio_$i
      - column.slenderness_sway
      - column.slenderness_braced_$i
      - column.slenderness_max_$i
      - column.Vu_threshold_$i
      - column.shear_$i
      - column.shear_section_$i
      - column.min_shear_steel_$i
      - column.shear_spacing_$i
      - column.rho_max
      - column.As_min
      - column.As_max
      - column.bar_clear_min
      - column.bar_clear_required
      - column.min_steel
      - column.max_steel
      - column.clear_spacing
      - column.cover
      - column.tie_size
      - column.tie_spacing
      - column.tie_clear_spacing
  - basis: adopted
    provisions:
      - concrete.Ec
      - column.confined
      - column.Pnt
      - column.phi_Pnt
      - column.phi_stiffness
      - column.beta_sustained
      - column.I_eff_$i
      - column.Pc_$i
      - column.M_min_$i
      - column.storey_share_$i
      - column.delta_s_$i
      - column.M_ends_$i
      - column.M2_$i
      - column.Cm_$i
      - column.delta_$i
      - column.Mc_$i
      - column.Mc_min_$i
      - column.growth_$i
      - column.growth_max
      - column.growth
      - column.slenderness
      - column.Q_braced_max
      - column.d_round
      - column.bar_count_min
      - column.bar_count
      - column.unheld_clear_max
      - column.held_min_$i
      - column.rho_s_min
      - column.spiral_lappable
      - column.spiral_clear_min
      - column.spiral_clear_required
      - column.spiral_clear_max
      - column.spiral_db_min
      - column.lateral_support_$i
      - column.spiral_ratio
      - column.spiral_pitch
      - column.spiral_clear_spacing
      - column.spiral_size
      - column.tie_layout
      - column.T_threshold
      - column.torsioned
      - column.phi_Tn
      - column.At_per_s
      - column.v_combined_$i
      - column.Av_combined_$i
      - column.s_torsion_max
      - column.Al_required
      - column.torsion
      - column.torsion_section_$i
      - column.torsion_ties_$i
      - column.torsion_spacing
      - column.torsion_steel
      - column.torsion_detailing
excludes:
  column.reduced_area: {en: "No source allows a reduced area, so the whole section is used.", es: "Ninguna fuente admite un área reducida, así que se usa toda la sección."}
