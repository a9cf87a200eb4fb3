format: 1
system: maps
name: by-a-station
line_speed: 40 km/h
station: even
shunting_delay: 25 s
reclosure: 100 s
tracks:
  - {even_approach: 80 m, odd_approach: 420 m}
