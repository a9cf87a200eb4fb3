# The most that one terminal serves: three tracks, each through two full cassettes.
format: 1
system: esso-m
name: full-terminal
line_speed: 60 km/h
points:
  {100С: 0 m, 101С: 60 m, 102С: 120 m, 103С: 180 m, 104С: 240 m, 105С: 300 m,
   106С: 360 m, 107С: 420 m, 108С: 480 m, 109С: 540 m, 110С: 600 m, 111С: 660 m,
   112С: 720 m, 113С: 780 m, 114С: 840 m, 115С: 900 m, 116С: 960 m, 117С: 1020 m,
   118С: 1080 m, 119С: 1140 m, 120С: 1200 m, 121С: 1260 m, 122С: 1320 m, 123С: 1380 m,
   124С: 1440 m, 125С: 1500 m, 126С: 1560 m, 127С: 1620 m, 128С: 1680 m, 129С: 1740 m,
   130С: 1800 m, 200С: 0 m, 201С: 60 m, 202С: 120 m, 203С: 180 m, 204С: 240 m,
   205С: 300 m, 206С: 360 m, 207С: 420 m, 208С: 480 m, 209С: 540 m, 210С: 600 m,
   211С: 660 m, 212С: 720 m, 213С: 780 m, 214С: 840 m, 215С: 900 m, 216С: 960 m,
   217С: 1020 m, 218С: 1080 m, 219С: 1140 m, 220С: 1200 m, 221С: 1260 m, 222С: 1320 m,
   223С: 1380 m, 224С: 1440 m, 225С: 1500 m, 226С: 1560 m, 227С: 1620 m, 228С: 1680 m,
   229С: 1740 m, 230С: 1800 m, 300С: 0 m, 301С: 60 m, 302С: 120 m, 303С: 180 m,
   304С: 240 m, 305С: 300 m, 306С: 360 m, 307С: 420 m, 308С: 480 m, 309С: 540 m,
   310С: 600 m, 311С: 660 m, 312С: 720 m, 313С: 780 m, 314С: 840 m, 315С: 900 m,
   316С: 960 m, 317С: 1020 m, 318С: 1080 m, 319С: 1140 m, 320С: 1200 m, 321С: 1260 m,
   322С: 1320 m, 323С: 1380 m, 324С: 1440 m, 325С: 1500 m, 326С: 1560 m, 327С: 1620 m,
   328С: 1680 m, 329С: 1740 m, 330С: 1800 m}
cassettes:
  - address: 1
    sections:
      - {name: 101П, layout: 1, even_in: 100С, even_out: 101С}
      - {name: 102П, layout: 6, even_in: 101С, even_out: 102С}
      - {name: 103П, layout: 1, even_in: 102С, even_out: 103С}
      - {name: 104П, layout: 6, even_in: 103С, even_out: 104С}
      - {name: 105П, layout: 1, even_in: 104С, even_out: 105С}
      - {name: 106П, layout: 6, even_in: 105С, even_out: 106С}
      - {name: 107П, layout: 1, even_in: 106С, even_out: 107С}
      - {name: 108П, layout: 6, even_in: 107С, even_out: 108С}
      - {name: 109П, layout: 1, even_in: 108С, even_out: 109С}
      - {name: 110П, layout: 6, even_in: 109С, even_out: 110С}
      - {name: 111П, layout: 1, even_in: 110С, even_out: 111С}
      - {name: 112П, layout: 6, even_in: 111С, even_out: 112С}
      - {name: 113П, layout: 1, even_in: 112С, even_out: 113С}
      - {name: 114П, layout: 6, even_in: 113С, even_out: 114С}
      - {name: 115П, layout: 1, even_in: 114С, even_out: 115С}
  - address: 2
    sections:
      - {name: 116П, layout: 6, even_in: 115С, even_out: 116С}
      - {name: 117П, layout: 1, even_in: 116С, even_out: 117С}
      - {name: 118П, layout: 6, even_in: 117С, even_out: 118С}
      - {name: 119П, layout: 1, even_in: 118С, even_out: 119С}
      - {name: 120П, layout: 6, even_in: 119С, even_out: 120С}
      - {name: 121П, layout: 1, even_in: 120С, even_out: 121С}
      - {name: 122П, layout: 6, even_in: 121С, even_out: 122С}
      - {name: 123П, layout: 1, even_in: 122С, even_out: 123С}
      - {name: 124П, layout: 6, even_in: 123С, even_out: 124С}
      - {name: 125П, layout: 1, even_in: 124С, even_out: 125С}
      - {name: 126П, layout: 6, even_in: 125С, even_out: 126С}
      - {name: 127П, layout: 1, even_in: 126С, even_out: 127С}
      - {name: 128П, layout: 6, even_in: 127С, even_out: 128С}
      - {name: 129П, layout: 1, even_in: 128С, even_out: 129С}
      - {name: 130П, layout: 6, even_in: 129С, even_out: 130С}
  - address: 3
    sections:
      - {name: 201П, layout: 1, even_in: 200С, even_out: 201С}
      - {name: 202П, layout: 6, even_in: 201С, even_out: 202С}
      - {name: 203П, layout: 1, even_in: 202С, even_out: 203С}
      - {name: 204П, layout: 6, even_in: 203С, even_out: 204С}
      - {name: 205П, layout: 1, even_in: 204С, even_out: 205С}
      - {name: 206П, layout: 6, even_in: 205С, even_out: 206С}
      - {name: 207П, layout: 1, even_in: 206С, even_out: 207С}
      - {name: 208П, layout: 6, even_in: 207С, even_out: 208С}
      - {name: 209П, layout: 1, even_in: 208С, even_out: 209С}
      - {name: 210П, layout: 6, even_in: 209С, even_out: 210С}
      - {name: 211П, layout: 1, even_in: 210С, even_out: 211С}
      - {name: 212П, layout: 6, even_in: 211С, even_out: 212С}
      - {name: 213П, layout: 1, even_in: 212С, even_out: 213С}
      - {name: 214П, layout: 6, even_in: 213С, even_out: 214С}
      - {name: 215П, layout: 1, even_in: 214С, even_out: 215С}
  - address: 4
    sections:
      - {name: 216П, layout: 6, even_in: 215С, even_out: 216С}
      - {name: 217П, layout: 1, even_in: 216С, even_out: 217С}
      - {name: 218П, layout: 6, even_in: 217С, even_out: 218С}
      - {name: 219П, layout: 1, even_in: 218С, even_out: 219С}
      - {name: 220П, layout: 6, even_in: 219С, even_out: 220С}
      - {name: 221П, layout: 1, even_in: 220С, even_out: 221С}
      - {name: 222П, layout: 6, even_in: 221С, even_out: 222С}
      - {name: 223П, layout: 1, even_in: 222С, even_out: 223С}
      - {name: 224П, layout: 6, even_in: 223С, even_out: 224С}
      - {name: 225П, layout: 1, even_in: 224С, even_out: 225С}
      - {name: 226П, layout: 6, even_in: 225С, even_out: 226С}
      - {name: 227П, layout: 1, even_in: 226С, even_out: 227С}
      - {name: 228П, layout: 6, even_in: 227С, even_out: 228С}
      - {name: 229П, layout: 1, even_in: 228С, even_out: 229С}
      - {name: 230П, layout: 6, even_in: 229С, even_out: 230С}
  - address: 5
    sections:
      - {name: 301П, layout: 1, even_in: 300С, even_out: 301С}
      - {name: 302П, layout: 6, even_in: 301С, even_out: 302С}
      - {name: 303П, layout: 1, even_in: 302С, even_out: 303С}
      - {name: 304П, layout: 6, even_in: 303С, even_out: 304С}
      - {name: 305П, layout: 1, even_in: 304С, even_out: 305С}
      - {name: 306П, layout: 6, even_in: 305С, even_out: 306С}
      - {name: 307П, layout: 1, even_in: 306С, even_out: 307С}
      - {name: 308П, layout: 6, even_in: 307С, even_out: 308С}
      - {name: 309П, layout: 1, even_in: 308С, even_out: 309С}
      - {name: 310П, layout: 6, even_in: 309С, even_out: 310С}
      - {name: 311П, layout: 1, even_in: 310С, even_out: 311С}
      - {name: 312П, layout: 6, even_in: 311С, even_out: 312С}
      - {name: 313П, layout: 1, even_in: 312С, even_out: 313С}
      - {name: 314П, layout: 6, even_in: 313С, even_out: 314С}
      - {name: 315П, layout: 1, even_in: 314С, even_out: 315С}
  - address: 6
    sections:
      - {name: 316П, layout: 6, even_in: 315С, even_out: 316С}
      - {name: 317П, layout: 1, even_in: 316С, even_out: 317С}
      - {name: 318П, layout: 6, even_in: 317С, even_out: 318С}
      - {name: 319П, layout: 1, even_in: 318С, even_out: 319С}
      - {name: 320П, layout: 6, even_in: 319С, even_out: 320С}
      - {name: 321П, layout: 1, even_in: 320С, even_out: 321С}
      - {name: 322П, layout: 6, even_in: 321С, even_out: 322С}
      - {name: 323П, layout: 1, even_in: 322С, even_out: 323С}
      - {name: 324П, layout: 6, even_in: 323С, even_out: 324С}
      - {name: 325П, layout: 1, even_in: 324С, even_out: 325С}
      - {name: 326П, layout: 6, even_in: 325С, even_out: 326С}
      - {name: 327П, layout: 1, even_in: 326С, even_out: 327С}
      - {name: 328П, layout: 6, even_in: 327С, even_out: 328С}
      - {name: 329П, layout: 1, even_in: 328С, even_out: 329С}
      - {name: 330П, layout: 6, even_in: 329С, even_out: 330С}
