format: 1
system: apps-uu
name: АППС-УУ, 5 путей
line_speed: 120 km/h
reclosure: 150 s
tracks:
  - &track {even_approach: 1400 m, odd_approach: 1300 m}
  - *track
  - *track
  - *track
  - *track
