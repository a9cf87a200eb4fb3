format: 1
system: ukp-so
name: УКП СО-У
stations: [А, Б]
length: 12 km
link: cable
sensor_cable: 900 m
line_speed: 80 km/h
