format: 1
system: maps
name: single-track
line_speed: 120 km/h
reclosure: 120 s
tracks:
  - {even_approach: 1200 m, odd_approach: 1150 m}
