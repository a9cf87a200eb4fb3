format: 1
system: apps-dp
name: АППС-ДП, 2 пути
line_speed: 120 km/h
tracks: [{}, {}]
