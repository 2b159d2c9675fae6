# A continuous span bends both ways, so moments of one sign describe only a part of it.
format: 1
element: beam
basis: practice
only_if: given(support) and (support == "one_end_continuous" or support == "both_ends_continuous")
checks:
  beam.support_sections:
    title: {en: Supports of a continuous span, es: Apoyos de un vano continuo}
    only_if: anywhere(M > 0) and not anywhere(M < 0)
    once: true
    instead:
      - verdict: manual
        reason:
          en: no section has a negative moment, so the supports were not checked for one; add a section there, or confirm their top bars
          es: ninguna sección tiene momento negativo, así que los apoyos no se comprobaron para él; añada allí una sección o confirme su acero superior
  beam.span_section:
    title: {en: Middle of a continuous span, es: Centro de un vano continuo}
    only_if: anywhere(M < 0) and not anywhere(M > 0)
    once: true
    instead:
      - verdict: manual
        reason:
          en: no section has a positive moment, so the span was not checked for one; add a section there, or confirm its bottom bars
          es: ninguna sección tiene momento positivo, así que el vano no se comprobó para él; añada allí una sección o confirme su acero inferior

examples:
  beam.support_sections:
    - {verdict: manual, given: {support: both_ends_continuous, top: none}}
    - verdict: not_applicable
      given: &both {support: one_end_continuous, sections: [{id: mid}, {id: end, factored: &hogging [{M: -10 kN*m}]}]}
    - {verdict: not_applicable, given: {support: simple}}
  beam.span_section:
    - {verdict: manual, given: {support: one_end_continuous, factored: *hogging}}
    - {verdict: not_applicable, given: *both}
    - {verdict: not_applicable, given: {support: cantilever, factored: *hogging}}
