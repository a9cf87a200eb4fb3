format: 1
system: mpab-r
name: МПАБ-Р
stations: [А, Б]
length: 15 km
link: cable
sensor_cable: 1200 m
line_speed: 100 km/h
