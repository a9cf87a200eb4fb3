format: 1
system: apps
name: Двухпутный с УЗП
line_speed: 140 km/h
warning_time: 45 s
reclosure: 4 min
barriers: 2
blockers: 4
protecting_signals: 4
standby: true
automatic_block: true
countdown: true
tracks:
  - {even_approach: 2250 m, odd_approach: 2300 m}
  - {even_approach: 2280 m, odd_approach: 2250 m}
