# A continuous span bends both ways, so moments of one sign describe only a part of it.
format: 1
element: one_way
basis: practice
only_if: given(support) and (support == "one_end_continuous" or support == "both_ends_continuous")
checks:
  one_way.support_sections:
    title: {en: Supports of a continuous span, es: Apoyos de un vano continuo}
    only_if: anywhere(Mu_bottom > 0) and not anywhere(Mu_top > 0)
    once: true
    instead:
      - verdict: manual
        reason:
          en: no section has a negative moment, so the supports were not checked for one; add a section there, or confirm their top bars
          es: ninguna sección tiene momento negativo, así que los apoyos no se comprobaron para él; añada allí una sección o confirme su acero superior
  one_way.span_section:
    title: {en: Middle of a continuous span, es: Centro de un vano continuo}
    only_if: anywhere(Mu_top > 0) and not anywhere(Mu_bottom > 0)
    once: true
    instead:
      - verdict: manual
        reason:
          en: no section has a positive moment, so the span was not checked for one; add a section there, or confirm its bottom bars
          es: ninguna sección tiene momento positivo, así que el vano no se comprobó para él; añada allí una sección o confirme su acero inferior

examples:
  one_way.support_sections:
    - {verdict: manual, given: {type: one_way_slab, support: both_ends_continuous, top: none}}
    - verdict: not_applicable
      given: &both {type: one_way_slab, support: one_end_continuous, sections: [{id: mid}, {id: end, factored: &hogging [{M: -10 kN*m}]}]}
    - {verdict: not_applicable, given: {type: one_way_slab, support: simple}}
    - {verdict: not_applicable, given: {type: stair, support: one_end_continuous}}
  one_way.span_section:
    - {verdict: manual, given: {type: ribbed_slab, support: one_end_continuous, factored: *hogging}}
    - {verdict: not_applicable, given: *both}
    - {verdict: not_applicable, given: {type: one_way_slab, support: cantilever, factored: *hogging}}
