# No source gives this code's own classes of site, so the usual A to F serve as practice.
format: 1
adopts:
  - basis: practice
    provisions:
      - soil_profile.profile_depth
      - soil_profile.d_top
      - soil_profile.is_lean
      - soil_profile.d_$i
      - soil_profile.vs_mean
      - soil_profile.N_mean
      - soil_profile.N_granular
      - soil_profile.su_mean
      - soil_profile.rank_undrained
      - soil_profile.rank_means
      - soil_profile.soft_clay
      - soil_profile.rank_soft
      - soil_profile.needs_study
      - soil_profile.site_class
      - soil_profile.su_cap
      - soil_profile.su_soft
      - soil_profile.rank_$i
      - soil_profile.rank_su
      - soil_profile.rank_vs
not_covered:  # the manual quotes no article on these
  - {clause: "", elements: [soil_bearing, footing, spread, pile_cap], title: {en: Stability of slopes and liquefaction, es: Estabilidad de taludes y licuación}}
