ja:
  digits: {〇: 0, 零: 0, 一: 1, 二: 2, 三: 3, 四: 4, 五: 5, 六: 6, 七: 7, 八: 8, 九: 9,
           壱: 1, 弐: 2}
  first_year: [元, 元年]
  units: {十: 10, 拾: 10, 百: 100, 千: 1000}
  scales: {万: 10000, 億: 100000000, 兆: 1000000000000}
en:
  # In order of value, from 0 to 19.
  small: [zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen,
          fourteen, fifteen, sixteen, seventeen, eighteen, nineteen]
  tens: {twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80,
         ninety: 90}
  units: {hundred: 100, dozen: 12}
  scales: {thousand: 1000, million: 1000000, billion: 1000000000, trillion: 1000000000000}
  ordinals: {first: 1, second: 2, third: 3, fourth: 4, fifth: 5, sixth: 6, seventh: 7, eighth: 8,
             ninth: 9, tenth: 10, eleventh: 11, twelfth: 12, thirteenth: 13, fourteenth: 14,
             fifteenth: 15, sixteenth: 16, seventeenth: 17, eighteenth: 18, nineteenth: 19,
             twentieth: 20, thirtieth: 30, once: 1, twice: 2}
  months: [january, february, march, april, may, june, july, august, september, october, november,
           december]
