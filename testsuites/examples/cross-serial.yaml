title: Cross-serial verb clusters
grammar: cross-serial
round-trip: true
items:
  - phenomenon: One verb
    good: [das de Urs singt, das d Lena s velo flickt]
    bad: [das de Urs singe, das em Urs singt]
  - phenomenon: Crossing order
    good:
      - sentence: das d Lena em Urs s velo hilft flicke
        readings: 1
        meaning: "[rel: help, agent: lena, patient: urs, action: [rel: mend, agent: urs, patient: bike]]"
        never-generates: das d Lena em Urs s velo flicke hilft
      - das de Urs d chind laat singe
    bad: [das d Lena em Urs s velo flicke hilft, das d Lena s velo em Urs hilft flicke]
  - phenomenon: Each verb governs its own object
    good:
      - sentence: das d Lena d chind em Urs s velo laat hälfe flicke
        readings: 1
      - das d Lena de chind de Urs s velo hilft laa flicke
      - das de Urs d Lena de chind de Urs de Lena laat hälfe laa hälfe singe
    bad:
      - das d Lena de Urs s velo hilft flicke
      - das d Lena de chind de Urs s velo laat hälfe flicke
      - das d Lena d chind em Urs s velo hilft laa flicke
      - das d Lena d chind s velo laat hälfe flicke
