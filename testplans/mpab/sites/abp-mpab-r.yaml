format: 1
system: abp-mpab-r
name: АБП МПАБ-Р
stations: [А, Б]
length: 24 km
post: 13 km
link: channel
sensor_cable: 1200 m
line_speed: 120 km/h
