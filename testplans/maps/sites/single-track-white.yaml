format: 1
system: maps
name: single-track-white
line_speed: 80 km/h
white_light: true
housing: module
reclosure: 60 s
tracks:
  - {even_approach: 800 m, odd_approach: 820 m}
