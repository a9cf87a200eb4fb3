format: 1
system: abp-mpab
name: АБП МПАБ
stations: [А, Б]
length: 22 km
post: 10 km
link: overhead
sensor_cable: 900 m
line_speed: 100 km/h
