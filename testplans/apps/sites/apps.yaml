format: 1
system: apps
name: single-track
line_speed: 120 km/h
barriers: 2
tracks:
  - {even_approach: 1000 m, odd_approach: 1000 m}
