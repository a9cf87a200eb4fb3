format: 1
system: maps
name: double-track
line_speed: 360 km/h
housing: module
inner_points: 29 m
reclosure: 240 s
tracks:
  - {even_approach: 3600 m, odd_approach: 5000 m}
  - {even_approach: 3700 m, odd_approach: 3600 m}
