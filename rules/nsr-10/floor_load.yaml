# The tables print each load in kN/m² and again as a hundred times that figure in kgf/m², 2 % less. Either is accepted.
format: 1
element: floor_load
basis: text
source: transcription
values:
  live_floor:
    clause: B.4.2.1
    title: {en: Live load of this use, es: Carga viva de este uso}
    symbol: L0
    unit: kPa
    table:
      by: occupancy
      choices:
        dwelling: 1.8 kPa
        dwelling_stair: 3.0 kPa
        balcony: 5.0 kPa
        office: 2.0 kPa
        office_corridor: 3.0 kPa
        office_ground_corridor: 3.0 kPa
        office_stair: 3.0 kPa
        cafeteria: 5.0 kPa
        restaurant: 5.0 kPa
        assembly: 5.0 kPa
        auditorium: 5.0 kPa
        fixed_seats: 3.0 kPa
        stage: 7.5 kPa
        grandstand: 5.0 kPa
        classroom: 2.0 kPa
        school_corridor: 5.0 kPa
        reading_room: 2.0 kPa
        library_stacks: 7.0 kPa
        ward: 2.0 kPa
        surgery: 4.0 kPa
        laboratory: 4.0 kPa
        hospital_corridor: 5.0 kPa
        retail: 5.0 kPa
        wholesale: 6.0 kPa
        light_industry: 5.0 kPa
        heavy_industry: 10.0 kPa
        light_storage: 6.0 kPa
        heavy_storage: 12.0 kPa
        car_park: 2.5 kPa
        van_park: 5.0 kPa
  roof_use:
    clause: B.4.2.1
    title: {en: The table of roofs holds, es: Rige la tabla de cubiertas}
    formula: occupancy == "accessible_roof" or occupancy == "inaccessible_roof" or occupancy == "roof_garden" or occupancy == "light_roof"
  live_roof:
    clause: B.4.2.1
    source: before_amendment
    title: {en: Live load of this roof, es: Carga viva de esta cubierta}
    note:
      en: Decree 092 of 2011 replaced the table of roofs, and the new one could not be read. That of 2010, the only reading known, is applied.
      es: El Decreto 092 de 2011 sustituyó la tabla de cubiertas, y la nueva no se pudo leer. Se aplica la de 2010, única lectura conocida.
    symbol: Lr
    unit: kPa
    cases:
      - {when: occupancy == "roof_garden", formula: 5.0 kPa}
      - {when: occupancy == "light_roof", formula: "if(roof_slope > 15 deg, 0.35 kPa, 0.50 kPa)"}
      - {formula: live_below}
  live_table:
    clause: B.4.2.1
    title: {en: Live load in the tables, es: Carga viva de las tablas}
    symbol: L_table
    unit: kPa
    formula: if(roof_use, live_roof, live_floor)
  live_supplied:
    clause: B.4.2.1
    title: {en: The tables lack this use, es: Las tablas no traen este uso}
    formula: not roof_use and not given(live_floor)
  live_printed:
    clause: B.4.2.1
    title: {en: "Live load in the tables, in the design's unit", es: "Carga viva de las tablas, en la unidad del diseño"}
    symbol: L_code
    unit: kPa
    cases:
      - when: given(live) and live / 100 kgf/m2 == live_table / 1 kPa
        formula: live_table / 1 kPa * 100 kgf/m2
        note: &kgf {en: as printed in kgf/m², es: como figura en kgf/m²}
      - {formula: live_table}
  live_min:
    basis: practice  # the case may set it; live_printed carries the clause
    cases:
      - {when: live_supplied, formula: live_required}
      - {when: given(live_required), formula: "max(live_printed, live_required)"}
      - {formula: live_printed}
  hail_table:
    clause: B.4.8.3.2
    title: {en: Load of hail for this slope, es: Carga de granizo para esta pendiente}
    symbol: G_table
    unit: kPa
    formula: if(tan(roof_slope) > 0.15, 0.5 kPa, 1.0 kPa)
  hail_supplied:
    basis: practice
    title: {en: The case's hail weighs more than the code's, es: El granizo del caso pesa más que el de la norma}
    formula: (given(hail_depth) or given(hail_weight)) and hail_layer / (1 + rounding) > hail_table
  hail_load:
    basis: practice  # the case may raise it; hail_table carries the clause
    cases:
      - {when: hail_supplied, formula: hail_layer}
      - {when: given(hail) and hail / 100 kgf/m2 == hail_table / 1 kPa, formula: hail_table / 1 kPa * 100 kgf/m2, note: *kgf}
      - {formula: hail_table}

checks:
  floor_load.live:
    clause: B.4.2.1
    remarks:
      - {when: live_supplied, text: {en: "the case supplies the minimum, as the table lacks this use", es: "el caso aporta el mínimo, pues la tabla no trae este uso"}}
      - when: given(live_required) and live_required > live_printed
        text: {en: "the case supplies the minimum, which exceeds the table's", es: "el caso aporta el mínimo, que supera al de la tabla"}
      - when: occupancy == "light_roof"
        text:
          en: "by the table of 2010, as its amendment could not be read; it holds only for a steel or timber roof that nothing heavier can reach"
          es: "según la tabla de 2010, pues su modificación no se pudo leer; solo vale en cubiertas metálicas o de madera que no pueden recibir más carga"
      - {when: roof_use, text: {en: "by the table of roofs of 2010, as its amendment could not be read", es: "según la tabla de cubiertas de 2010, pues su modificación no se pudo leer"}}
    demand: live_min
    capacity: live
    cited_as: {live_min: live_supplied or live_min > live_printed}
  floor_load.hail:
    clause: B.4.8.3
    applies: roof and (hail_ordered or altitude > 2000 m)
    otherwise: {en: "hail is asked only of roofs above 2000 m, or where the authority orders it", es: "el granizo solo se exige en cubiertas a más de 2000 m, o donde lo ordene la autoridad"}
    remarks:
      - {when: hail_supplied, text: {en: "the case supplies the depth of hail, which weighs more than the code asks", es: "el caso aporta la altura de granizo, que pesa más de lo que exige la norma"}}
    demand: hail_load
    capacity: if(hail_supplied, (1 + rounding) * hail, hail)
    cited_as: {hail_load: hail_supplied}

examples:
  floor_load.live:
    - {verdict: pass, given: {occupancy: dwelling}, without: [live_required], demand: 1.8 kPa}
    - {verdict: fail, given: {occupancy: dwelling_stair}, demand: 3.0 kPa}
    - {verdict: fail, given: {occupancy: balcony}, demand: 5.0 kPa}
    - {verdict: pass, given: {occupancy: office}, without: [live_required], demand: 2.0 kPa}
    - {verdict: fail, given: {occupancy: office_corridor}, demand: 3.0 kPa}
    - {verdict: fail, given: {occupancy: office_ground_corridor}, demand: 3.0 kPa}
    - {verdict: fail, given: {occupancy: office_stair}, demand: 3.0 kPa}
    - {verdict: fail, given: {occupancy: cafeteria}, demand: 5.0 kPa}
    - {verdict: fail, given: {occupancy: restaurant}, demand: 5.0 kPa}
    - {verdict: fail, given: {occupancy: assembly}, demand: 5.0 kPa}
    - {verdict: fail, given: {occupancy: auditorium}, demand: 5.0 kPa}
    - {verdict: fail, given: {occupancy: fixed_seats}, demand: 3.0 kPa}
    - {verdict: fail, given: {occupancy: stage}, demand: 7.5 kPa}
    - {verdict: fail, given: {occupancy: grandstand}, demand: 5.0 kPa}
    - {verdict: pass, given: {occupancy: classroom}, without: [live_required], demand: 2.0 kPa}
    - {verdict: fail, given: {occupancy: school_corridor}, demand: 5.0 kPa}
    - {verdict: pass, given: {occupancy: reading_room}, without: [live_required], demand: 2.0 kPa}
    - {verdict: fail, given: {occupancy: library_stacks}, demand: 7.0 kPa}
    - {verdict: pass, given: {occupancy: ward}, without: [live_required], demand: 2.0 kPa}
    - {verdict: fail, given: {occupancy: surgery}, demand: 4.0 kPa}
    - {verdict: fail, given: {occupancy: laboratory}, demand: 4.0 kPa}
    - {verdict: fail, given: {occupancy: hospital_corridor}, demand: 5.0 kPa}
    - {verdict: fail, given: {occupancy: retail}, demand: 5.0 kPa}
    - {verdict: fail, given: {occupancy: wholesale}, demand: 6.0 kPa}
    - {verdict: fail, given: {occupancy: light_industry}, demand: 5.0 kPa}
    - {verdict: fail, given: {occupancy: heavy_industry}, demand: 10.0 kPa}
    - {verdict: fail, given: {occupancy: light_storage}, demand: 6.0 kPa}
    - {verdict: fail, given: {occupancy: heavy_storage}, demand: 12.0 kPa}
    - {verdict: pass, given: {occupancy: car_park}, demand: 2.5 kPa}
    - {verdict: fail, given: {occupancy: van_park}, demand: 5.0 kPa}
    - {verdict: pass, given: {occupancy: dwelling, live: 180 kgf/m2}, without: [live_required], demand: 180 kgf/m2}
    - {verdict: fail, given: {occupancy: dwelling, live: 1.79 kPa}, without: [live_required]}
    - {verdict: fail, given: {occupancy: roof_garden}, demand: 5 kPa}
    - {verdict: pass, given: {occupancy: light_roof, roof_slope: 15 deg}, without: [live_required], demand: 0.5 kPa}
    - {verdict: pass, given: {occupancy: light_roof, roof_slope: 15.1 deg}, without: [live_required], demand: 0.35 kPa}
    - {verdict: fail, given: {occupancy: inaccessible_roof, live_below: 3 kPa}, demand: 3 kPa}
    - {verdict: missing_data, given: {occupancy: accessible_roof}, missing: [live_below]}
    - {verdict: missing_data, without: [occupancy]}
    - {verdict: fail, given: {occupancy: office, live_required: 5 kPa}, demand: 5 kPa}
  floor_load.hail:
    - {verdict: not_applicable, given: {roof: true, altitude: 2000 m}}
    - {verdict: missing_data, given: {occupancy: light_roof, hail: 1 kPa}, missing: [altitude]}
    - {verdict: fail, given: {occupancy: roof_garden, altitude: 2001 m, hail: 0.5 kPa, roof_slope: 8.5 deg}, demand: 1 kPa}
    - {verdict: pass, given: {occupancy: accessible_roof, hail_ordered: true, hail: 0.5 kPa, roof_slope: 8.6 deg}, demand: 0.5 kPa}
    - {verdict: pass, given: {occupancy: inaccessible_roof, altitude: 2600 m, hail: 100 kgf/m2}, demand: 100 kgf/m2}
    - {verdict: fail, given: &deep {roof: true, altitude: 2600 m, hail: 1 kPa, hail_depth: 150 mm, hail_weight: 7 kN/m3}, demand: 0.15 * 7 kPa, capacity: 1.002 * 1 kPa}
    - {verdict: pass, given: {<<: *deep, hail_depth: 140 mm}, demand: 1 kPa, capacity: 1 kPa}  # 0.14 × 7 = 0.98
    - {verdict: missing_data, given: {roof: true, altitude: 2600 m, hail: 1 kPa, hail_depth: 150 mm}, missing: [hail_weight]}
