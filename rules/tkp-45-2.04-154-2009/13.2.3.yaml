clause: "13.2.3"
title:
  ru: Наибольший эффект облицовки
  en: The greatest effect of a lining
rows:
  - title: {ru: Правдоподобие эффекта облицовки, en: Whether the lining's effect is credible}
    subject: treatment
    when: treated
    values:
      octaves: [63, 125, 250, 500, 1000, 2000, 4000, 8000]
      judged: >-
        known(is_limited(noise, '6.3', 'level')) and is_limited(noise, '6.3', 'level')
      # The effect, less the margin by which the level after lining meets its limit.
      relied_effect: max(reflected_effect - max(limit_of(noise, '6.3', 'level') - round(noise.level), 0), 0)
      most: [10, 10, 10, 12, 12, 12, 12, 12]
    reading:
      ru: >-
        Низкими считаются частоты до 250 Гц включительно. В ТКП предел дан «как правило», поэтому
        превышение — вопрос, и только если без него норма не выдержана.
      en: >-
        Frequencies up to 250 Hz count as low. The TKP gives the cap as the usual one, so an excess
        is a question, and only where the limit is not met without it.
    require:
      - quantity: reflected_effect
        bands: [63, 125, 250, 500, 1000, 2000, 4000, 8000]
        value: >-
          0 if octaves[band] in bands_after and judged and round(relied_effect) <= most[band]
          else reflected_effect
        max: most[band]
        review:
          ru: >-
            Расчёт приписывает облицовке большее снижение шума, чем она даёт на практике.
            Выдержан ли предел без этого избытка? Запросите измерения или другие меры.
          en: >-
            The calculation credits the lining with more than linings give in practice.
            Is the limit met without the excess? Ask for measurements or further measures.
    examples:
      # B = 50 m² before and 1,300 m² after: 14 dB.
      - room:
          use: workshop
          room_type: 1
          volume: 1000
          surface_area: 700
          psi: {1000: 1}
          psi_untreated: {1000: 1}
          linings: [{area: 600, alpha: {1000: 0.75}}]
        sources: [{id: s, space: room, source_kind: other, lw: {1000: 100}}]
        expect: review
