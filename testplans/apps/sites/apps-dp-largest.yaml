format: 1
system: apps-dp
name: АППС-ДП, 10 путей
line_speed: 80 km/h
zone: 22 m
tracks: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
