format: 1
adopts:
  - basis: text
    source: transcription
    provisions:
      soil_profile.profile_depth: A.2.4.2
      soil_profile.d_top: A.2.4.3
      soil_profile.is_lean: A.2.4.5.3
      soil_profile.d_$i: A.2.4.3
      soil_profile.vs_mean: A.2.4.3.1
      soil_profile.N_mean: A.2.4.3.2
      soil_profile.N_granular: A.2.4.3.2
      soil_profile.su_mean: A.2.4.3.3
      soil_profile.rank_undrained: A.2.4.5.3
      soil_profile.rank_means: A.2.4.5.3
      soil_profile.soft_clay: A.2.4.5.2
      soil_profile.rank_soft: A.2.4.5.2
      soil_profile.needs_study: A.2.4.4
      soil_profile.site_class: A.2.4.5
not_covered:
  - {clause: H.4.2.1, elements: [soil_bearing], title: {en: "Soft strata below, slopes and cavities", es: "Estratos blandos inferiores, taludes y oquedades"}}
  - {clause: H.7, elements: [soil_bearing, footing, spread, pile_cap], title: {en: Liquefaction and other seismic effects on the soil, es: Licuación y otros efectos sísmicos en el suelo}}
  - {clause: H.3.1, elements: [soil_exploration], title: {en: "Division of a long or varied project into units, each with its boreholes", es: "División de un proyecto largo o variado en unidades, cada una con sus sondeos"}}
  - {clause: H.3.2.4, elements: [soil_exploration], title: {en: Sampling and layout of the boreholes, es: Muestreo y distribución de los sondeos}}
  - {clause: H.4.8.3, elements: [settlement], title: {en: Secondary settlement, es: Asentamientos secundarios}}
