# These claims are model-written and model-labelled.

- id: layered-photodetector
  field: electronics
  shape: list
  japanese: 透過率が高い透明電極と、前記透明電極上の酸化亜鉛層と、前記酸化亜鉛層上にあり、熱膨張係数が酸化亜鉛に適合する光吸収層と、前記光吸収層上に形成された透明電極とを備える受光素子。
  english: 'A light-receiving element comprising: a transparent electrode having a high transmittance; a zinc oxide layer on the transparent electrode; a light absorption layer on the zinc oxide layer, having a thermal expansion coefficient that conforms to zinc oxide; and a transparent electrode formed on the light absorption layer.'
  subject: 受光素子
  elements: [透明電極, 酸化亜鉛層, 光吸収層, 透明電極]
  verbatim: []
  rows:
    composition:
      - {obj: {ja: 受光素子, en: [element, device, photodetector]}, comp: {ja: 透明電極, en: [electrode], instance: 1}}
      - {obj: {ja: 受光素子, en: [element, device, photodetector]}, comp: {ja: 酸化亜鉛層, en: [layer]}}
      - {obj: {ja: 受光素子, en: [element, device, photodetector]}, comp: {ja: 光吸収層, en: [layer]}}
      - {obj: {ja: 受光素子, en: [element, device, photodetector]}, comp: {ja: 透明電極, en: [electrode], instance: 2}}
    quality:
      - {pred: {ja: 高い, en: [high]}, obj: {ja: 透過率, en: [transmittance, transmissivity, transmission, rate]}, loc: {ja: 透明電極, en: [electrode], instance: 1}}
      - {pred: {ja: 適合, en: [conform, match, fit, suit, adapt, compatible]}, obj: {ja: 熱膨張係数, en: [coefficient]}, loc: {ja: 光吸収層, en: [layer]}, partic: {ja: 酸化亜鉛, en: [oxide]}}
    location:
      - {obj: {ja: 酸化亜鉛層, en: [layer]}, loc: {ja: 透明電極, en: [electrode], instance: 1}, relation: {ja: 上, en: ['on']}}
      - {obj: {ja: 光吸収層, en: [layer]}, loc: {ja: 酸化亜鉛層, en: [layer]}, relation: {ja: 上, en: ['on']}}
    process:
      - {pred: {ja: 形成, en: [form]}, obj: {ja: 透明電極, en: [electrode], instance: 2}, loc: {ja: 光吸収層, en: [layer]}}

- id: gear-reducer
  field: mechanics
  shape: list
  japanese: ハウジング（１０）と、前記ハウジング（１０）内に配置された入力軸（１２）と、前記入力軸（１２）に固定された第１歯車（１４）と、前記第１歯車（１４）により駆動される第２歯車（１６）と、前記第２歯車（１６）に連結された出力軸（１８）と、前記出力軸（１８）を支持する軸受（２０）とを備え、前記第２歯車（１６）の直径は前記第１歯車（１４）の直径よりも大きい、減速機。
  english: 'A speed reducer comprising: a housing (10); an input shaft (12) disposed in the housing (10); a first gear (14) fixed to the input shaft (12); a second gear (16) driven by the first gear (14); an output shaft (18) coupled to the second gear (16); and a bearing (20) that supports the output shaft (18), wherein the second gear (16) has a larger diameter than the first gear (14).'
  subject: 減速機
  elements: [ハウジング, 入力軸, 第１歯車, 第２歯車, 出力軸, 軸受]
  verbatim: ['10', '12', '14', '16', '18', '20']
  rows:
    composition:
      - {obj: {ja: 減速機, en: [reducer, gear, decelerator]}, comp: {ja: ハウジング, en: [housing]}}
      - {obj: {ja: 減速機, en: [reducer, gear, decelerator]}, comp: {ja: 入力軸, en: [shaft, axis]}}
      - {obj: {ja: 減速機, en: [reducer, gear, decelerator]}, comp: {ja: 歯車, en: [gear, gearwheel, cogwheel], instance: 1}}
      - {obj: {ja: 減速機, en: [reducer, gear, decelerator]}, comp: {ja: 歯車, en: [gear, gearwheel, cogwheel], instance: 2}}
      - {obj: {ja: 減速機, en: [reducer, gear, decelerator]}, comp: {ja: 出力軸, en: [shaft, axis]}}
      - {obj: {ja: 減速機, en: [reducer, gear, decelerator]}, comp: {ja: 軸受, en: [bearing]}}
    quality:
      - {pred: {ja: 大きい, en: [large, big, great, high]}, obj: {ja: 直径, en: [diameter]}, loc: {ja: 歯車, en: [gear, gearwheel, cogwheel], instance: 2}, compar: {ja: 歯車, en: [gear, gearwheel, cogwheel], instance: 1}}
    location: []
    process:
      - {pred: {ja: 配置, en: [dispose, arrange, place, position, locate]}, obj: {ja: 入力軸, en: [shaft, axis]}, loc: {ja: ハウジング, en: [housing]}}
      - {pred: {ja: 固定, en: [fix, secure, fasten]}, obj: {ja: 歯車, en: [gear, gearwheel, cogwheel], instance: 1}, loc: {ja: 入力軸, en: [shaft, axis]}}
      - {pred: {ja: 駆動, en: [drive]}, obj: {ja: 歯車, en: [gear, gearwheel, cogwheel], instance: 2}, ag: {ja: 歯車, en: [gear, gearwheel, cogwheel], instance: 1}}
      - {pred: {ja: 連結, en: [couple, connect, link, join]}, obj: {ja: 出力軸, en: [shaft, axis]}, go: {ja: 歯車, en: [gear, gearwheel, cogwheel], instance: 2}}
      - {pred: {ja: 支持, en: [support, hold]}, obj: {ja: 出力軸, en: [shaft, axis]}, ag: {ja: 軸受, en: [bearing]}}

- id: lithium-battery
  field: chemistry
  shape: list
  japanese: LiCoO2を含む正極と、黒鉛を含む負極と、前記正極と前記負極との間に位置するセパレータと、LiPF6及び有機溶媒を含有する電解液とを備え、前記セパレータの厚さが10μm以上25μm以下である二次電池。
  english: 'A secondary battery comprising: a positive electrode containing LiCoO2; a negative electrode containing graphite; a separator located between the positive electrode and the negative electrode; and an electrolyte containing LiPF6 and an organic solvent, wherein the separator has a thickness of 10 μm to 25 μm.'
  subject: 二次電池
  elements: [正極, 負極, セパレータ, 電解液]
  verbatim: [LiCoO2, LiPF6, '10', '25', μm]
  rows:
    composition:
      - {obj: {ja: 二次電池, en: [battery, cell]}, comp: {ja: 正極, en: [electrode, cathode]}}
      - {obj: {ja: 二次電池, en: [battery, cell]}, comp: {ja: 負極, en: [electrode, anode]}}
      - {obj: {ja: 二次電池, en: [battery, cell]}, comp: {ja: セパレータ, en: [separator]}}
      - {obj: {ja: 二次電池, en: [battery, cell]}, comp: {ja: 電解液, en: [electrolyte, solution]}}
      - {obj: {ja: 正極, en: [electrode, cathode]}, comp: {ja: LiCoO2, en: [LiCoO2]}}
      - {obj: {ja: 負極, en: [electrode, anode]}, comp: {ja: 黒鉛, en: [graphite]}}
      - {obj: {ja: 電解液, en: [electrolyte, solution]}, comp: {ja: LiPF6, en: [LiPF6]}}
      - {obj: {ja: 電解液, en: [electrolyte, solution]}, comp: {ja: 有機溶媒, en: [solvent]}}
    quality:
      - {obj: {ja: 厚さ, en: [thickness]}, loc: {ja: セパレータ, en: [separator]}, degr: {ja: 10μm以上25μm以下, en: ['10']}}
    location:
      - {obj: {ja: セパレータ, en: [separator]}, loc: {ja: 正極, en: [electrode, cathode]}, relation: {ja: 間, en: [between]}}
      - {obj: {ja: セパレータ, en: [separator]}, loc: {ja: 負極, en: [electrode, anode]}, relation: {ja: 間, en: [between]}}
    process: []

- id: infusion-pump
  field: medical-devices
  shape: list
  japanese: 薬液を収容する容器(2)と、前記容器(2)に接続されたチューブ(3)と、前記薬液を前記容器(2)から留置針(4)へ送るポンプ(5)と、前記チューブ(3)に取り付けられ、前記チューブ(3)内の気泡を超音波により検出する第1センサ(6)と、前記ポンプ(5)に設けられ、圧力を測定する第2センサ(7)と、プロセッサ(81)及びメモリ(82)を有し、前記ポンプ(5)を制御する制御部(8)と、前記制御部(8)に接続され、警報を携帯端末に送信する通信部(9)と、前記制御部(8)に電力を供給する電池(11)と、を備え、前記チューブ(3)はシリコーンゴムからなり、前記チューブ(3)の内径は0.5mm以上3mm以下であり、前記第1センサ(6)は前記容器(2)と前記ポンプ(5)との間に位置し、前記メモリ(82)は投与履歴を記憶し、前記電池(11)の容量は2000mAh以上である、輸液装置。
  english: 'An infusion device comprising: a container (2) that holds a drug solution; a tube (3) connected to the container (2); a pump (5) that sends the drug solution from the container (2) to an indwelling needle (4); a first sensor (6) that is attached to the tube (3) and detects a bubble in the tube (3) by ultrasound; a second sensor (7) that is provided on the pump (5) and measures a pressure; a control unit (8) that has a processor (81) and a memory (82) and controls the pump (5); a communication unit (9) that is connected to the control unit (8) and transmits an alarm to a mobile terminal; and a battery (11) that supplies power to the control unit (8), wherein the tube (3) is made of silicone rubber, the tube (3) has an inner diameter of 0.5 mm to 3 mm, the first sensor (6) is located between the container (2) and the pump (5), the memory (82) stores a dosing history, and the battery (11) has a capacity of 2000 mAh or more.'
  subject: 輸液装置
  elements: [容器, チューブ, ポンプ, 第1センサ, 第2センサ, 制御部, 通信部, 電池]
  verbatim: ['2', '3', '4', '5', '6', '7', '8', '9', '11', '81', '82', '0.5', mm, '2000', mAh]
  rows:
    composition:
      - {obj: {ja: 輸液装置, en: [device, apparatus, equipment]}, comp: {ja: 容器, en: [container, vessel, receptacle]}}
      - {obj: {ja: 輸液装置, en: [device, apparatus, equipment]}, comp: {ja: チューブ, en: [tube]}}
      - {obj: {ja: 輸液装置, en: [device, apparatus, equipment]}, comp: {ja: ポンプ, en: [pump]}}
      - {obj: {ja: 輸液装置, en: [device, apparatus, equipment]}, comp: {ja: センサ, en: [sensor], instance: 1}}
      - {obj: {ja: 輸液装置, en: [device, apparatus, equipment]}, comp: {ja: センサ, en: [sensor], instance: 2}}
      - {obj: {ja: 輸液装置, en: [device, apparatus, equipment]}, comp: {ja: 制御部, en: [unit, controller, section, part, portion]}}
      - {obj: {ja: 輸液装置, en: [device, apparatus, equipment]}, comp: {ja: 通信部, en: [unit, section, part, portion, communicator]}}
      - {obj: {ja: 輸液装置, en: [device, apparatus, equipment]}, comp: {ja: 電池, en: [battery, cell]}}
      - {obj: {ja: 制御部, en: [unit, controller, section, part, portion]}, comp: {ja: プロセッサ, en: [processor]}}
      - {obj: {ja: 制御部, en: [unit, controller, section, part, portion]}, comp: {ja: メモリ, en: [memory]}}
      - {obj: {ja: チューブ, en: [tube]}, comp: {ja: シリコーンゴム, en: [rubber]}}
    quality:
      - {obj: {ja: 内径, en: [diameter, bore]}, loc: {ja: チューブ, en: [tube]}, degr: {ja: 0.5mm以上3mm以下, en: ['0.5']}}
      - {obj: {ja: 容量, en: [capacity, capacitance]}, loc: {ja: 電池, en: [battery, cell]}, degr: {ja: 2000mAh以上, en: ['2000']}}
    location:
      - {obj: {ja: 気泡, en: [bubble]}, loc: {ja: チューブ, en: [tube]}, relation: {ja: 内, en: [in]}}
      - {obj: {ja: センサ, en: [sensor], instance: 1}, loc: {ja: 容器, en: [container, vessel, receptacle]}, relation: {ja: 間, en: [between]}}
      - {obj: {ja: センサ, en: [sensor], instance: 1}, loc: {ja: ポンプ, en: [pump]}, relation: {ja: 間, en: [between]}}
    process:
      - {pred: {ja: 収容, en: [hold, house, accommodate, contain, store, receive]}, obj: {ja: 薬液, en: [solution, liquid, medicine, drug]}, ag: {ja: 容器, en: [container, vessel, receptacle]}}
      - {pred: {ja: 接続, en: [connect]}, obj: {ja: チューブ, en: [tube]}, go: {ja: 容器, en: [container, vessel, receptacle]}}
      - {pred: {ja: 送る, en: [send, feed, deliver]}, obj: {ja: 薬液, en: [solution, liquid, medicine, drug]}, ag: {ja: ポンプ, en: [pump]}, so: {ja: 容器, en: [container, vessel, receptacle]}, go: {ja: 留置針, en: [needle]}}
      - {pred: {ja: 取り付ける, en: [attach, mount, install, fit]}, obj: {ja: センサ, en: [sensor], instance: 1}, loc: {ja: チューブ, en: [tube]}}
      - {pred: {ja: 検出, en: [detect, sense]}, obj: {ja: 気泡, en: [bubble]}, ag: {ja: センサ, en: [sensor], instance: 1}, means: {ja: 超音波, en: [ultrasound, wave, ultrasonic]}}
      - {pred: {ja: 設ける, en: [provide, dispose, install, arrange, set, establish]}, obj: {ja: センサ, en: [sensor], instance: 2}, loc: {ja: ポンプ, en: [pump]}}
      - {pred: {ja: 測定, en: [measure]}, obj: {ja: 圧力, en: [pressure]}, ag: {ja: センサ, en: [sensor], instance: 2}}
      - {pred: {ja: 制御, en: [control]}, obj: {ja: ポンプ, en: [pump]}, ag: {ja: 制御部, en: [unit, controller, section, part, portion]}}
      - {pred: {ja: 接続, en: [connect]}, obj: {ja: 通信部, en: [unit, section, part, portion, communicator]}, go: {ja: 制御部, en: [unit, controller, section, part, portion]}}
      - {pred: {ja: 送信, en: [transmit, send]}, obj: {ja: 警報, en: [alarm, alert, warning]}, ag: {ja: 通信部, en: [unit, section, part, portion, communicator]}, go: {ja: 携帯端末, en: [terminal, device]}}
      - {pred: {ja: 供給, en: [supply, feed, provide]}, obj: {ja: 電力, en: [power, electricity]}, ag: {ja: 電池, en: [battery, cell]}, go: {ja: 制御部, en: [unit, controller, section, part, portion]}}
      - {pred: {ja: 記憶, en: [store, memorize]}, obj: {ja: 投与履歴, en: [history, record, log]}, ag: {ja: メモリ, en: [memory]}}

- id: frozen-dessert
  field: food
  shape: list
  japanese: 豆乳及び砂糖を含むクリーム層と、前記クリーム層の下にあり、水分含量が5質量%以下であるビスケット層と、前記クリーム層を覆う、融点が低いチョコレート層とからなる冷菓。
  english: 'A frozen dessert consisting of: a cream layer containing soy milk and sugar; a biscuit layer under the cream layer, having a moisture content of 5% by mass or less; and a chocolate layer that covers the cream layer and has a low melting point.'
  subject: 冷菓
  elements: [クリーム層, ビスケット層, チョコレート層]
  verbatim: ['5', '%']
  rows:
    composition:
      - {obj: {ja: 冷菓, en: [dessert, confection, confectionery, sweet]}, comp: {ja: クリーム層, en: [layer]}}
      - {obj: {ja: 冷菓, en: [dessert, confection, confectionery, sweet]}, comp: {ja: ビスケット層, en: [layer]}}
      - {obj: {ja: 冷菓, en: [dessert, confection, confectionery, sweet]}, comp: {ja: チョコレート層, en: [layer]}}
      - {obj: {ja: クリーム層, en: [layer]}, comp: {ja: 豆乳, en: [milk, soymilk]}}
      - {obj: {ja: クリーム層, en: [layer]}, comp: {ja: 砂糖, en: [sugar]}}
    quality:
      - {obj: {ja: 水分含量, en: [content]}, loc: {ja: ビスケット層, en: [layer]}, degr: {ja: 5質量%以下, en: ['5']}}
      - {pred: {ja: 低い, en: [low]}, obj: {ja: 融点, en: [point]}, loc: {ja: チョコレート層, en: [layer]}}
    location:
      - {obj: {ja: ビスケット層, en: [layer]}, loc: {ja: クリーム層, en: [layer]}, relation: {ja: 下, en: [under]}}
    process:
      - {pred: {ja: 覆う, en: [cover, coat]}, obj: {ja: クリーム層, en: [layer]}, ag: {ja: チョコレート層, en: [layer]}}

- id: projector-optics
  field: optics
  shape: list
  japanese: 波長が４５０ｎｍであるレーザ光を出射する光源１と、前記レーザ光を集光する第１のレンズ２と、前記レーザ光を蛍光に変換する蛍光体３と、前記蛍光体３を冷却するヒートシンク４と、前記蛍光をスクリーンに投射する第２のレンズ５とを具備し、前記第１のレンズ２は前記第２のレンズ５よりも焦点距離が短い投影装置。
  english: 'A projection device comprising: a light source 1 that emits laser light having a wavelength of 450 nm; a first lens 2 that condenses the laser light; a phosphor 3 that converts the laser light into fluorescence; a heat sink 4 that cools the phosphor 3; and a second lens 5 that projects the fluorescence onto a screen, wherein the first lens 2 has a shorter focal length than the second lens 5.'
  subject: 投影装置
  elements: [光源, 第１のレンズ, 蛍光体, ヒートシンク, 第２のレンズ]
  verbatim: ['450', nm, '1', '2', '3', '4', '5']
  rows:
    composition:
      - {obj: {ja: 投影装置, en: [device, apparatus, projector, equipment]}, comp: {ja: 光源, en: [source]}}
      - {obj: {ja: 投影装置, en: [device, apparatus, projector, equipment]}, comp: {ja: レンズ, en: [lens], instance: 1}}
      - {obj: {ja: 投影装置, en: [device, apparatus, projector, equipment]}, comp: {ja: 蛍光体, en: [phosphor, body, substance, material]}}
      - {obj: {ja: 投影装置, en: [device, apparatus, projector, equipment]}, comp: {ja: ヒートシンク, en: [sink, heatsink]}}
      - {obj: {ja: 投影装置, en: [device, apparatus, projector, equipment]}, comp: {ja: レンズ, en: [lens], instance: 2}}
    quality:
      - {obj: {ja: 波長, en: [wavelength]}, loc: {ja: レーザ光, en: [light, beam]}, degr: {ja: ４５０ｎｍ, en: ['450']}}
      - {pred: {ja: 短い, en: [short]}, obj: {ja: 焦点距離, en: [length, distance]}, loc: {ja: レンズ, en: [lens], instance: 1}, compar: {ja: レンズ, en: [lens], instance: 2}}
    location: []
    process:
      - {pred: {ja: 出射, en: [emit, output, radiate]}, obj: {ja: レーザ光, en: [light, beam]}, ag: {ja: 光源, en: [source]}}
      - {pred: {ja: 集光, en: [condense, focus, collect, concentrate, converge]}, obj: {ja: レーザ光, en: [light, beam]}, ag: {ja: レンズ, en: [lens], instance: 1}}
      - {pred: {ja: 変換, en: [convert, transform]}, obj: {ja: レーザ光, en: [light, beam]}, ag: {ja: 蛍光体, en: [phosphor, body, substance, material]}, go: {ja: 蛍光, en: [fluorescence, light]}}
      - {pred: {ja: 冷却, en: [cool]}, obj: {ja: 蛍光体, en: [phosphor, body, substance, material]}, ag: {ja: ヒートシンク, en: [sink, heatsink]}}
      - {pred: {ja: 投射, en: [project]}, obj: {ja: 蛍光, en: [fluorescence, light]}, ag: {ja: レンズ, en: [lens], instance: 2}, go: {ja: スクリーン, en: [screen]}}

- id: coating-composition
  field: chemistry
  shape: characterized
  japanese: エポキシ樹脂と、硬化剤と、無機粒子とを含有する塗料組成物であって、前記無機粒子はTiO2及びSiO2を含み、前記無機粒子の平均粒径が20〜80nmであり、前記エポキシ樹脂の粘度が15Pa・s以下であることを特徴とする塗料組成物。
  english: 'A coating composition comprising: an epoxy resin; a curing agent; and inorganic particles, characterized in that the inorganic particles contain TiO2 and SiO2, the inorganic particles have an average particle size of 20 to 80 nm, and the epoxy resin has a viscosity of 15 Pa·s or less.'
  subject: 塗料組成物
  elements: [エポキシ樹脂, 硬化剤, 無機粒子]
  verbatim: [TiO2, SiO2, '20', '80', nm, '15', Pa]
  rows:
    composition:
      - {obj: {ja: 塗料組成物, en: [composition]}, comp: {ja: エポキシ樹脂, en: [resin, epoxy]}}
      - {obj: {ja: 塗料組成物, en: [composition]}, comp: {ja: 硬化剤, en: [agent, hardener]}}
      - {obj: {ja: 塗料組成物, en: [composition]}, comp: {ja: 無機粒子, en: [particle]}}
      - {obj: {ja: 無機粒子, en: [particle]}, comp: {ja: TiO2, en: [TiO2]}}
      - {obj: {ja: 無機粒子, en: [particle]}, comp: {ja: SiO2, en: [SiO2]}}
    quality:
      - {obj: {ja: 平均粒径, en: [size, diameter]}, loc: {ja: 無機粒子, en: [particle]}, degr: {ja: 20〜80nm, en: ['20']}}
      - {obj: {ja: 粘度, en: [viscosity]}, loc: {ja: エポキシ樹脂, en: [resin, epoxy]}, degr: {ja: 15Pa・s以下, en: ['15']}}
    location: []
    process: []

- id: balloon-catheter
  field: medical-devices
  shape: characterized
  japanese: シャフト(21)と、前記シャフト(21)の先端に取り付けられたバルーン(22)とを有するカテーテルにおいて、前記バルーン(22)は、内層(23)と、前記内層(23)を被覆する外層(24)とを含み、前記外層(24)は前記内層(23)より硬度が低く、前記バルーン(22)の内部に白金からなるマーカー(25)があり、前記外層(24)の表面に薬剤が塗布されていることを特徴とするカテーテル。
  english: 'A catheter comprising: a shaft (21); and a balloon (22) attached to a tip of the shaft (21), characterized in that the balloon (22) includes an inner layer (23) and an outer layer (24) that covers the inner layer (23), the outer layer (24) has a lower hardness than the inner layer (23), a marker (25) made of platinum is inside the balloon (22), and a drug is applied to a surface of the outer layer (24).'
  subject: カテーテル
  elements: [シャフト, バルーン]
  verbatim: ['21', '22', '23', '24', '25']
  rows:
    composition:
      - {obj: {ja: カテーテル, en: [catheter]}, comp: {ja: シャフト, en: [shaft]}}
      - {obj: {ja: カテーテル, en: [catheter]}, comp: {ja: バルーン, en: [balloon]}}
      - {obj: {ja: バルーン, en: [balloon]}, comp: {ja: 内層, en: [layer]}}
      - {obj: {ja: バルーン, en: [balloon]}, comp: {ja: 外層, en: [layer]}}
      - {obj: {ja: マーカー, en: [marker]}, comp: {ja: 白金, en: [platinum]}}
    quality:
      - {pred: {ja: 低い, en: [low]}, obj: {ja: 硬度, en: [hardness]}, loc: {ja: 外層, en: [layer]}, compar: {ja: 内層, en: [layer]}}
    location:
      - {obj: {ja: マーカー, en: [marker]}, loc: {ja: バルーン, en: [balloon]}, relation: {ja: 内部, en: [in]}}
    process:
      - {pred: {ja: 取り付ける, en: [attach, mount, install, fit]}, obj: {ja: バルーン, en: [balloon]}, loc: {ja: シャフト, en: [shaft]}}
      - {pred: {ja: 被覆, en: [cover, coat]}, obj: {ja: 内層, en: [layer]}, ag: {ja: 外層, en: [layer]}}
      - {pred: {ja: 塗布, en: [apply, coat, spread]}, obj: {ja: 薬剤, en: [drug, medicine, agent, chemical]}, loc: {ja: 外層, en: [layer]}}

- id: entry-authentication
  field: software
  shape: characterized
  japanese: カメラと、ネットワークを介して前記カメラに接続されたサーバとを備える認証システムであって、前記カメラは、顔画像を撮影し、前記顔画像を前記サーバへ送信し、前記サーバは、ニューラルネットワークを用いて前記顔画像から特徴量を算出する算出手段と、前記特徴量を暗号化する暗号化手段と、暗号化された前記特徴量を記憶装置に格納する登録手段とを有することを特徴とする認証システム。
  english: 'An authentication system comprising: a camera; and a server connected to the camera via a network, characterized in that the camera captures a face image and transmits the face image to the server, and the server has calculation means for calculating a feature from the face image using a neural network, encryption means for encrypting the feature, and registration means for storing the encrypted feature in a storage device.'
  subject: 認証システム
  elements: [カメラ, サーバ]
  verbatim: []
  rows:
    composition:
      - {obj: {ja: 認証システム, en: [system]}, comp: {ja: カメラ, en: [camera]}}
      - {obj: {ja: 認証システム, en: [system]}, comp: {ja: サーバ, en: [server]}}
      - {obj: {ja: サーバ, en: [server]}, comp: {ja: 算出手段, en: [means, unit, calculator]}}
      - {obj: {ja: サーバ, en: [server]}, comp: {ja: 暗号化手段, en: [means, unit]}}
      - {obj: {ja: サーバ, en: [server]}, comp: {ja: 登録手段, en: [means, unit]}}
    quality: []
    location: []
    process:
      - {pred: {ja: 接続, en: [connect]}, obj: {ja: サーバ, en: [server]}, instr: {ja: ネットワーク, en: [network]}, go: {ja: カメラ, en: [camera]}}
      - {pred: {ja: 撮影, en: [capture, photograph, take, shoot]}, obj: {ja: 顔画像, en: [image, picture]}, ag: {ja: カメラ, en: [camera]}}
      - {pred: {ja: 送信, en: [transmit, send]}, obj: {ja: 顔画像, en: [image, picture]}, ag: {ja: カメラ, en: [camera]}, go: {ja: サーバ, en: [server]}}
      - {pred: {ja: 算出, en: [calculate, compute]}, obj: {ja: 特徴量, en: [feature, amount, quantity, value]}, ag: {ja: 算出手段, en: [means, unit, calculator]}, instr: {ja: ニューラルネットワーク, en: [network]}, so: {ja: 顔画像, en: [image, picture]}}
      - {pred: {ja: 暗号化, en: [encrypt, encode]}, obj: {ja: 特徴量, en: [feature, amount, quantity, value]}, ag: {ja: 暗号化手段, en: [means, unit]}}
      - {pred: {ja: 格納, en: [store, save]}, obj: {ja: 特徴量, en: [feature, amount, quantity, value]}, ag: {ja: 登録手段, en: [means, unit]}, loc: {ja: 記憶装置, en: [device, storage, memory, unit]}}

- id: air-conditioner
  field: appliances
  shape: characterized
  japanese: 冷媒を圧縮する圧縮機31と、室外機30内の第1熱交換器32と、室内機40内の第2熱交換器42と、前記第1熱交換器32と前記第2熱交換器42との間に配置された膨張弁33とを備えた空気調和機において、前記第1熱交換器32はアルミニウム合金からなる扁平管を有し、前記扁平管の幅は12mm以下であり、前記膨張弁33はステッピングモータによって駆動されることを特徴とする空気調和機。
  english: 'An air conditioner comprising: a compressor 31 that compresses a refrigerant; a first heat exchanger 32 in an outdoor unit 30; a second heat exchanger 42 in an indoor unit 40; and an expansion valve 33 disposed between the first heat exchanger 32 and the second heat exchanger 42, characterized in that the first heat exchanger 32 has a flat tube made of an aluminum alloy, the flat tube has a width of 12 mm or less, and the expansion valve 33 is driven by a stepping motor.'
  subject: 空気調和機
  elements: [圧縮機, 第1熱交換器, 第2熱交換器, 膨張弁]
  verbatim: ['30', '31', '32', '33', '40', '42', '12', mm]
  rows:
    composition:
      - {obj: {ja: 空気調和機, en: [conditioner]}, comp: {ja: 圧縮機, en: [compressor]}}
      - {obj: {ja: 空気調和機, en: [conditioner]}, comp: {ja: 熱交換器, en: [exchanger], instance: 1}}
      - {obj: {ja: 空気調和機, en: [conditioner]}, comp: {ja: 熱交換器, en: [exchanger], instance: 2}}
      - {obj: {ja: 空気調和機, en: [conditioner]}, comp: {ja: 膨張弁, en: [valve]}}
      - {obj: {ja: 熱交換器, en: [exchanger], instance: 1}, comp: {ja: 扁平管, en: [tube, pipe]}}
      - {obj: {ja: 扁平管, en: [tube, pipe]}, comp: {ja: アルミニウム合金, en: [alloy]}}
    quality:
      - {obj: {ja: 幅, en: [width]}, loc: {ja: 扁平管, en: [tube, pipe]}, degr: {ja: 12mm以下, en: ['12']}}
    location:
      - {obj: {ja: 熱交換器, en: [exchanger], instance: 1}, loc: {ja: 室外機, en: [unit, machine]}, relation: {ja: 内, en: [in]}}
      - {obj: {ja: 熱交換器, en: [exchanger], instance: 2}, loc: {ja: 室内機, en: [unit, machine]}, relation: {ja: 内, en: [in]}}
    process:
      - {pred: {ja: 圧縮, en: [compress]}, obj: {ja: 冷媒, en: [refrigerant, coolant]}, ag: {ja: 圧縮機, en: [compressor]}}
      - {pred: {ja: 配置, en: [dispose, arrange, place, position, locate]}, obj: {ja: 膨張弁, en: [valve]}, loc: {ja: 熱交換器, en: [exchanger], instance: 1}}
      - {pred: {ja: 配置, en: [dispose, arrange, place, position, locate]}, obj: {ja: 膨張弁, en: [valve]}, loc: {ja: 熱交換器, en: [exchanger], instance: 2}}
      - {pred: {ja: 駆動, en: [drive]}, obj: {ja: 膨張弁, en: [valve]}, ag: {ja: ステッピングモータ, en: [motor]}}

- id: plated-steel
  field: materials
  shape: characterized
  japanese: 母材と、前記母材上のめっき層とを有する鋼板であって、前記母材は、0.1〜0.3質量%のCと、1.5〜3.0質量%のMnとを含有し、前記めっき層は亜鉛及びマグネシウムを含み、前記母材の引張強度が980MPa以上であり、前記めっき層は耐食性が高く、前記めっき層の上に酸化皮膜が形成されていることを特徴とする鋼板。
  english: 'A steel sheet comprising: a base metal; and a plating layer on the base metal, characterized in that the base metal contains 0.1 to 0.3% by mass of C and 1.5 to 3.0% by mass of Mn, the plating layer contains zinc and magnesium, the base metal has a tensile strength of 980 MPa or more, the plating layer has high corrosion resistance, and an oxide film is formed on the plating layer.'
  subject: 鋼板
  elements: [母材, めっき層]
  verbatim: ['0.1', '0.3', '1.5', '3.0', '%', C, Mn, '980', MPa]
  rows:
    composition:
      - {obj: {ja: 鋼板, en: [sheet, plate]}, comp: {ja: 母材, en: [metal, material, base]}}
      - {obj: {ja: 鋼板, en: [sheet, plate]}, comp: {ja: めっき層, en: [layer]}}
      - {obj: {ja: 母材, en: [metal, material, base]}, comp: {ja: C, en: [C, carbon]}}
      - {obj: {ja: 母材, en: [metal, material, base]}, comp: {ja: Mn, en: [Mn, manganese]}}
      - {obj: {ja: めっき層, en: [layer]}, comp: {ja: 亜鉛, en: [zinc]}}
      - {obj: {ja: めっき層, en: [layer]}, comp: {ja: マグネシウム, en: [magnesium]}}
    quality:
      - {obj: {ja: 引張強度, en: [strength]}, loc: {ja: 母材, en: [metal, material, base]}, degr: {ja: 980MPa以上, en: ['980']}}
      - {pred: {ja: 高い, en: [high]}, obj: {ja: 耐食性, en: [resistance]}, loc: {ja: めっき層, en: [layer]}}
    location:
      - {obj: {ja: めっき層, en: [layer]}, loc: {ja: 母材, en: [metal, material, base]}, relation: {ja: 上, en: ['on']}}
    process:
      - {pred: {ja: 形成, en: [form]}, obj: {ja: 酸化皮膜, en: [film, coating, layer]}, loc: {ja: めっき層, en: [layer]}}

- id: transfer-robot
  field: mechanics
  shape: characterized
  japanese: 荷物を搬送する搬送ロボットにおいて、台車(50)と、前記台車(50)の下にある駆動輪(51)と、前記駆動輪(51)を回転させる第1モータ(52)と、前記台車(50)上に搭載された支柱(53)と、前記支柱(53)に連結され、前記荷物を棚から前記台車(50)へ移すアーム(54)と、前記アーム(54)を駆動する第2モータ(55)と、前記アーム(54)の先端に装着され、負圧により前記荷物を保持するハンド(56)と、レーザを用いて障害物を検知する測距センサ(57)と、前記第1モータ(52)及び前記第2モータ(55)を制御するコントローラ(58)と、を備え、前記ハンド(56)は、柔軟性が高い吸盤(56a)を有し、前記第1モータ(52)の定格出力は前記第2モータ(55)の定格出力より大きく、前記アーム(54)の長さは600mm以上900mm以下であり、前記コントローラ(58)は前記台車(50)の内部に位置することを特徴とする搬送ロボット。
  english: 'A transport robot that transports a load, characterized by comprising: a cart (50); a drive wheel (51) under the cart (50); a first motor (52) that rotates the drive wheel (51); a column (53) mounted on the cart (50); an arm (54) that is coupled to the column (53) and moves the load from a shelf to the cart (50); a second motor (55) that drives the arm (54); a hand (56) that is attached to a tip of the arm (54) and holds the load by negative pressure; a distance sensor (57) that detects an obstacle using a laser; and a controller (58) that controls the first motor (52) and the second motor (55), wherein the hand (56) has a suction cup (56a) having high flexibility, the first motor (52) has a larger rated output than the second motor (55), the arm (54) has a length of 600 mm to 900 mm, and the controller (58) is located inside the cart (50).'
  subject: 搬送ロボット
  elements: [台車, 駆動輪, 第1モータ, 支柱, アーム, 第2モータ, ハンド, 測距センサ, コントローラ]
  verbatim: ['50', '51', '52', '53', '54', '55', '56', 56a, '57', '58', '600', '900', mm]
  rows:
    composition:
      - {obj: {ja: 搬送ロボット, en: [robot]}, comp: {ja: 台車, en: [cart, carriage, truck, trolley, dolly, bogie]}}
      - {obj: {ja: 搬送ロボット, en: [robot]}, comp: {ja: 駆動輪, en: [wheel]}}
      - {obj: {ja: 搬送ロボット, en: [robot]}, comp: {ja: モータ, en: [motor], instance: 1}}
      - {obj: {ja: 搬送ロボット, en: [robot]}, comp: {ja: 支柱, en: [column, post, pillar, support, strut, prop]}}
      - {obj: {ja: 搬送ロボット, en: [robot]}, comp: {ja: アーム, en: [arm]}}
      - {obj: {ja: 搬送ロボット, en: [robot]}, comp: {ja: モータ, en: [motor], instance: 2}}
      - {obj: {ja: 搬送ロボット, en: [robot]}, comp: {ja: ハンド, en: [hand]}}
      - {obj: {ja: 搬送ロボット, en: [robot]}, comp: {ja: 測距センサ, en: [sensor]}}
      - {obj: {ja: 搬送ロボット, en: [robot]}, comp: {ja: コントローラ, en: [controller]}}
      - {obj: {ja: ハンド, en: [hand]}, comp: {ja: 吸盤, en: [cup, sucker, pad]}}
    quality:
      - {pred: {ja: 高い, en: [high]}, obj: {ja: 柔軟性, en: [flexibility, softness, pliability]}, loc: {ja: 吸盤, en: [cup, sucker, pad]}}
      - {pred: {ja: 大きい, en: [large, big, great, high]}, obj: {ja: 定格出力, en: [output, power]}, loc: {ja: モータ, en: [motor], instance: 1}, compar: {ja: モータ, en: [motor], instance: 2}}
      - {obj: {ja: 長さ, en: [length]}, loc: {ja: アーム, en: [arm]}, degr: {ja: 600mm以上900mm以下, en: ['600']}}
    location:
      - {obj: {ja: 駆動輪, en: [wheel]}, loc: {ja: 台車, en: [cart, carriage, truck, trolley, dolly, bogie]}, relation: {ja: 下, en: [under]}}
      - {obj: {ja: コントローラ, en: [controller]}, loc: {ja: 台車, en: [cart, carriage, truck, trolley, dolly, bogie]}, relation: {ja: 内部, en: [in]}}
    process:
      - {pred: {ja: 搬送, en: [transport, convey, carry, transfer]}, obj: {ja: 荷物, en: [load, package, luggage, baggage, cargo]}, ag: {ja: 搬送ロボット, en: [robot]}}
      - {pred: {ja: 回転, en: [rotate, turn, spin, revolve]}, obj: {ja: 駆動輪, en: [wheel]}, ag: {ja: モータ, en: [motor], instance: 1}}
      - {pred: {ja: 搭載, en: [mount, install, load]}, obj: {ja: 支柱, en: [column, post, pillar, support, strut, prop]}, loc: {ja: 台車, en: [cart, carriage, truck, trolley, dolly, bogie]}}
      - {pred: {ja: 連結, en: [couple, connect, link, join]}, obj: {ja: アーム, en: [arm]}, go: {ja: 支柱, en: [column, post, pillar, support, strut, prop]}}
      - {pred: {ja: 移す, en: [move, transfer, shift]}, obj: {ja: 荷物, en: [load, package, luggage, baggage, cargo]}, ag: {ja: アーム, en: [arm]}, so: {ja: 棚, en: [shelf, rack]}, go: {ja: 台車, en: [cart, carriage, truck, trolley, dolly, bogie]}}
      - {pred: {ja: 駆動, en: [drive]}, obj: {ja: アーム, en: [arm]}, ag: {ja: モータ, en: [motor], instance: 2}}
      - {pred: {ja: 装着, en: [attach, mount, fit, install]}, obj: {ja: ハンド, en: [hand]}, loc: {ja: アーム, en: [arm]}}
      - {pred: {ja: 保持, en: [hold, retain]}, obj: {ja: 荷物, en: [load, package, luggage, baggage, cargo]}, ag: {ja: ハンド, en: [hand]}, means: {ja: 負圧, en: [pressure, vacuum]}}
      - {pred: {ja: 検知, en: [detect, sense]}, obj: {ja: 障害物, en: [obstacle, obstruction]}, ag: {ja: 測距センサ, en: [sensor]}, instr: {ja: レーザ, en: [laser]}}
      - {pred: {ja: 制御, en: [control]}, obj: {ja: モータ, en: [motor], instance: 1}, ag: {ja: コントローラ, en: [controller]}}
      - {pred: {ja: 制御, en: [control]}, obj: {ja: モータ, en: [motor], instance: 2}, ag: {ja: コントローラ, en: [controller]}}

- id: anomaly-detection
  field: software
  shape: method
  japanese: コンピュータが、センサから時系列データを取得するステップと、前記時系列データから雑音を除去するステップと、フーリエ変換により前記時系列データをスペクトルに変換するステップと、学習済みモデルを用いて異常度を計算するステップと、前記異常度をディスプレイに表示するステップと、を実行する異常検知方法。
  english: 'An anomaly detection method in which a computer executes the steps of: acquiring time-series data from a sensor; removing noise from the time-series data; converting the time-series data into a spectrum by a Fourier transform; calculating an anomaly score using a trained model; and displaying the anomaly score on a display.'
  subject: 異常検知方法
  elements: [ステップ, ステップ, ステップ, ステップ, ステップ]
  verbatim: []
  rows:
    composition: []
    quality: []
    location: []
    process:
      - {pred: {ja: 取得, en: [acquire, obtain, get]}, obj: {ja: 時系列データ, en: [data, datum]}, so: {ja: センサ, en: [sensor]}}
      - {pred: {ja: 除去, en: [remove, eliminate]}, obj: {ja: 雑音, en: [noise]}, so: {ja: 時系列データ, en: [data, datum]}}
      - {pred: {ja: 変換, en: [convert, transform]}, obj: {ja: 時系列データ, en: [data, datum]}, go: {ja: スペクトル, en: [spectrum]}, means: {ja: フーリエ変換, en: [transform, transformation]}}
      - {pred: {ja: 計算, en: [calculate, compute]}, obj: {ja: 異常度, en: [score, degree, level, abnormality]}, instr: {ja: 学習済みモデル, en: [model]}}
      - {pred: {ja: 表示, en: [display, show, indicate]}, obj: {ja: 異常度, en: [score, degree, level, abnormality]}, loc: {ja: ディスプレイ, en: [display]}}

- id: catalyst-method
  field: chemistry
  shape: method
  japanese: 排ガスを浄化する触媒の製造方法であって、(a)硝酸セリウムを水に溶解して第1溶液を調製する工程と、(b)比表面積が150m2/g以上であり、Al2O3からなる担体を前記第1溶液に加える工程と、(c)前記第1溶液にNaOHを滴下して沈殿物を生成する工程と、(d)遠心分離により前記第1溶液から前記沈殿物を回収する工程と、(e)前記沈殿物をエタノールで洗浄し、120℃で乾燥する工程と、(f)白金及びパラジウムを含む第2溶液を前記沈殿物に噴霧する工程と、(g)電気炉を用いて前記沈殿物を500℃以上700℃以下で焼成して粉末を得る工程と、(h)前記粉末をボールミルで粉砕する工程と、(i)前記粉末をハニカム基材の表面に塗布する工程と、を含み、前記第2溶液の濃度は前記第1溶液の濃度よりも低く、前記ハニカム基材はコージェライトからなり、前記ハニカム基材の気孔率は30%以上であることを特徴とする触媒の製造方法。
  english: 'A method of producing a catalyst that purifies exhaust gas, characterized by comprising: (a) dissolving cerium nitrate in water to prepare a first solution; (b) adding, to the first solution, a carrier that has a specific surface area of 150 m2/g or more and is made of Al2O3; (c) dropping NaOH into the first solution to produce a precipitate; (d) recovering the precipitate from the first solution by centrifugation; (e) washing the precipitate with ethanol and drying it at 120°C; (f) spraying a second solution containing platinum and palladium onto the precipitate; (g) firing the precipitate at 500°C to 700°C using an electric furnace to obtain a powder; (h) grinding the powder with a ball mill; and (i) applying the powder to a surface of a honeycomb substrate, wherein the second solution has a lower concentration than the first solution, the honeycomb substrate is made of cordierite, and the honeycomb substrate has a porosity of 30% or more.'
  subject: 製造方法
  elements: [工程, 工程, 工程, 工程, 工程, 工程, 工程, 工程, 工程]
  verbatim: ['150', m2/g, Al2O3, NaOH, '120', '500', '700', °C, '30', '%']
  rows:
    composition:
      - {obj: {ja: 担体, en: [carrier, support]}, comp: {ja: Al2O3, en: [Al2O3]}}
      - {obj: {ja: 溶液, en: [solution], instance: 2}, comp: {ja: 白金, en: [platinum]}}
      - {obj: {ja: 溶液, en: [solution], instance: 2}, comp: {ja: パラジウム, en: [palladium]}}
      - {obj: {ja: ハニカム基材, en: [substrate, material, base]}, comp: {ja: コージェライト, en: [cordierite]}}
    quality:
      - {obj: {ja: 比表面積, en: [area]}, loc: {ja: 担体, en: [carrier, support]}, degr: {ja: 150m2/g以上, en: ['150']}}
      - {pred: {ja: 低い, en: [low]}, obj: {ja: 濃度, en: [concentration, density]}, loc: {ja: 溶液, en: [solution], instance: 2}, compar: {ja: 溶液, en: [solution], instance: 1}}
      - {obj: {ja: 気孔率, en: [porosity]}, loc: {ja: ハニカム基材, en: [substrate, material, base]}, degr: {ja: 30%以上, en: ['30']}}
    location: []
    process:
      - {pred: {ja: 浄化, en: [purify, clean]}, obj: {ja: 排ガス, en: [gas, exhaust]}, ag: {ja: 触媒, en: [catalyst]}}
      - {pred: {ja: 溶解, en: [dissolve]}, obj: {ja: 硝酸セリウム, en: [nitrate]}, go: {ja: 水, en: [water]}}
      - {pred: {ja: 調製, en: [prepare]}, obj: {ja: 溶液, en: [solution], instance: 1}}
      - {pred: {ja: 加える, en: [add]}, obj: {ja: 担体, en: [carrier, support]}, go: {ja: 溶液, en: [solution], instance: 1}}
      - {pred: {ja: 滴下, en: [drop, drip, add]}, obj: {ja: NaOH, en: [NaOH]}, go: {ja: 溶液, en: [solution], instance: 1}}
      - {pred: {ja: 生成, en: [produce, generate, form, create]}, obj: {ja: 沈殿物, en: [precipitate, sediment, deposit]}}
      - {pred: {ja: 回収, en: [recover, collect, retrieve]}, obj: {ja: 沈殿物, en: [precipitate, sediment, deposit]}, so: {ja: 溶液, en: [solution], instance: 1}, means: {ja: 遠心分離, en: [centrifugation, separation]}}
      - {pred: {ja: 洗浄, en: [wash, clean, rinse]}, obj: {ja: 沈殿物, en: [precipitate, sediment, deposit]}, instr: {ja: エタノール, en: [ethanol]}}
      - {pred: {ja: 乾燥, en: [dry]}, obj: {ja: 沈殿物, en: [precipitate, sediment, deposit]}, mann: {ja: 120℃, en: ['120']}}
      - {pred: {ja: 噴霧, en: [spray, atomize]}, obj: {ja: 溶液, en: [solution], instance: 2}, loc: {ja: 沈殿物, en: [precipitate, sediment, deposit]}}
      - {pred: {ja: 焼成, en: [fire, calcine, bake, sinter, burn]}, obj: {ja: 沈殿物, en: [precipitate, sediment, deposit]}, instr: {ja: 電気炉, en: [furnace]}, mann: {ja: 500℃以上700℃以下, en: ['500']}}
      - {pred: {ja: 得る, en: [obtain, get, yield]}, obj: {ja: 粉末, en: [powder]}}
      - {pred: {ja: 粉砕, en: [grind, pulverize, crush, mill]}, obj: {ja: 粉末, en: [powder]}, instr: {ja: ボールミル, en: [mill]}}
      - {pred: {ja: 塗布, en: [apply, coat, spread]}, obj: {ja: 粉末, en: [powder]}, loc: {ja: ハニカム基材, en: [substrate, material, base]}}

- id: pipe-joining
  field: mechanics
  shape: method
  japanese: 金属管の接合方法において、第1の管(61)をカッターで切断し、前記第1の管(61)にスリーブ(63)を装着し、前記スリーブ(63)に第2の管(62)を挿入し、高周波誘導により前記スリーブ(63)を加熱し、その後、前記スリーブ(63)を水で冷却することを特徴とする金属管の接合方法。
  english: 'A method of joining metal pipes, characterized by: cutting a first pipe (61) with a cutter; fitting a sleeve (63) on the first pipe (61); inserting a second pipe (62) into the sleeve (63); heating the sleeve (63) by high-frequency induction; and then cooling the sleeve (63) with water.'
  subject: 接合方法
  elements: [切断, 装着, 挿入, 加熱, 冷却]
  verbatim: ['61', '62', '63']
  rows:
    composition: []
    quality: []
    location: []
    process:
      - {pred: {ja: 切断, en: [cut, sever]}, obj: {ja: 管, en: [pipe, tube], instance: 1}, instr: {ja: カッター, en: [cutter]}}
      - {pred: {ja: 装着, en: [attach, mount, fit, install]}, obj: {ja: スリーブ, en: [sleeve]}, loc: {ja: 管, en: [pipe, tube], instance: 1}}
      - {pred: {ja: 挿入, en: [insert]}, obj: {ja: 管, en: [pipe, tube], instance: 2}, go: {ja: スリーブ, en: [sleeve]}}
      - {pred: {ja: 加熱, en: [heat]}, obj: {ja: スリーブ, en: [sleeve]}, means: {ja: 高周波誘導, en: [induction]}}
      - {pred: {ja: 冷却, en: [cool]}, obj: {ja: スリーブ, en: [sleeve]}, instr: {ja: 水, en: [water]}}

- id: antigen-assay
  field: biotechnology
  shape: method
  japanese: 血液から血清を分離する第1工程と、前記血清を、pHが7.4である緩衝液で希釈する第2工程と、抗体が固定されたプレートに前記血清を注入する第3工程と、前記プレートを37℃で保温する第4工程と、分光光度計を用いて前記プレート上の抗原を定量する第5工程とを備える、抗原の測定方法。
  english: 'A method of measuring an antigen, comprising: a first step of separating serum from blood; a second step of diluting the serum with a buffer having a pH of 7.4; a third step of injecting the serum into a plate on which an antibody is immobilized; a fourth step of incubating the plate at 37°C; and a fifth step of quantifying an antigen on the plate using a spectrophotometer.'
  subject: 測定方法
  elements: [第1工程, 第2工程, 第3工程, 第4工程, 第5工程]
  verbatim: [pH, '7.4', '37', °C]
  rows:
    composition: []
    quality:
      - {obj: {ja: pH, en: [pH]}, loc: {ja: 緩衝液, en: [buffer, solution]}, degr: {ja: '7.4', en: ['7.4']}}
    location:
      - {obj: {ja: 抗原, en: [antigen]}, loc: {ja: プレート, en: [plate]}, relation: {ja: 上, en: ['on']}}
    process:
      - {pred: {ja: 分離, en: [separate, isolate]}, obj: {ja: 血清, en: [serum]}, so: {ja: 血液, en: [blood]}}
      - {pred: {ja: 希釈, en: [dilute]}, obj: {ja: 血清, en: [serum]}, instr: {ja: 緩衝液, en: [buffer, solution]}}
      - {pred: {ja: 固定, en: [fix, immobilize, secure]}, obj: {ja: 抗体, en: [antibody]}, loc: {ja: プレート, en: [plate]}}
      - {pred: {ja: 注入, en: [inject, pour, introduce]}, obj: {ja: 血清, en: [serum]}, go: {ja: プレート, en: [plate]}}
      - {pred: {ja: 保温, en: [incubate, keep, warm]}, obj: {ja: プレート, en: [plate]}, mann: {ja: 37℃, en: ['37']}}
      - {pred: {ja: 定量, en: [quantify, determine, measure, quantitate]}, obj: {ja: 抗原, en: [antigen]}, instr: {ja: 分光光度計, en: [spectrophotometer]}}

- id: tablet-coating
  field: chemistry
  shape: dependent
  japanese: 前記核は乳糖及び結晶セルロースを含有し、前記核上の被覆層は溶解度が低く、前記被覆層の表面にワックスが塗布されている、請求項1から3のいずれか一項に記載の錠剤。
  english: 'The tablet according to any one of claims 1 to 3, wherein the core contains lactose and crystalline cellulose, a coating layer on the core has a low solubility, and a wax is applied to a surface of the coating layer.'
  subject: 錠剤
  elements: []
  verbatim: ['1', '3']
  rows:
    composition:
      - {obj: {ja: 核, en: [core, nucleus]}, comp: {ja: 乳糖, en: [lactose]}}
      - {obj: {ja: 核, en: [core, nucleus]}, comp: {ja: 結晶セルロース, en: [cellulose]}}
    quality:
      - {pred: {ja: 低い, en: [low]}, obj: {ja: 溶解度, en: [solubility]}, loc: {ja: 被覆層, en: [layer, coating]}}
    location:
      - {obj: {ja: 被覆層, en: [layer, coating]}, loc: {ja: 核, en: [core, nucleus]}, relation: {ja: 上, en: ['on']}}
    process:
      - {pred: {ja: 塗布, en: [apply, coat, spread]}, obj: {ja: ワックス, en: [wax]}, loc: {ja: 被覆層, en: [layer, coating]}}

- id: video-cache
  field: software
  shape: dependent
  japanese: 請求項4に記載の配信装置であって、動画データを圧縮する符号化部と、前記動画データをキャッシュに保存する管理部とをさらに備え、前記管理部は、前記キャッシュから古い動画データを削除し、前記キャッシュの容量は64GB以上である、配信装置。
  english: 'The distribution device according to claim 4, further comprising: an encoding unit that compresses video data; and a management unit that saves the video data in a cache, wherein the management unit deletes old video data from the cache, and the cache has a capacity of 64 GB or more.'
  subject: 配信装置
  elements: [符号化部, 管理部]
  verbatim: ['4', '64', GB]
  rows:
    composition:
      - {obj: {ja: 配信装置, en: [device, apparatus, equipment]}, comp: {ja: 符号化部, en: [unit, encoder, section, part, portion]}}
      - {obj: {ja: 配信装置, en: [device, apparatus, equipment]}, comp: {ja: 管理部, en: [unit, manager, section, part, portion]}}
    quality:
      - {obj: {ja: 容量, en: [capacity, capacitance]}, loc: {ja: キャッシュ, en: [cache]}, degr: {ja: 64GB以上, en: ['64']}}
    location: []
    process:
      - {pred: {ja: 圧縮, en: [compress]}, obj: {ja: 動画データ, en: [data, datum]}, ag: {ja: 符号化部, en: [unit, encoder, section, part, portion]}}
      - {pred: {ja: 保存, en: [save, store, preserve, keep]}, obj: {ja: 動画データ, en: [data, datum]}, ag: {ja: 管理部, en: [unit, manager, section, part, portion]}, loc: {ja: キャッシュ, en: [cache]}}
      - {pred: {ja: 削除, en: [delete, remove, erase]}, obj: {ja: 動画データ, en: [data, datum]}, ag: {ja: 管理部, en: [unit, manager, section, part, portion]}, so: {ja: キャッシュ, en: [cache]}}

- id: bone-implant
  field: medical-devices
  shape: dependent
  japanese: 前記ステム(3)はチタン合金からなり、前記ステム(3)の表面に、ヤング率が皮質骨に一致する多孔質層(7)がプラズマ溶射により形成され、前記多孔質層(7)の孔径は100〜400μmであることを特徴とする、請求項2記載の人工関節。
  english: 'The artificial joint according to claim 2, characterized in that the stem (3) is made of a titanium alloy, a porous layer (7) having a Young''s modulus that matches cortical bone is formed on a surface of the stem (3) by plasma spraying, and the porous layer (7) has a pore size of 100 to 400 μm.'
  subject: 人工関節
  elements: []
  verbatim: ['3', '7', '100', '400', μm, '2']
  rows:
    composition:
      - {obj: {ja: ステム, en: [stem]}, comp: {ja: チタン合金, en: [alloy]}}
    quality:
      - {pred: {ja: 一致, en: [match, conform, agree, coincide, correspond, equal]}, obj: {ja: ヤング率, en: [modulus]}, loc: {ja: 多孔質層, en: [layer]}, partic: {ja: 皮質骨, en: [bone]}}
      - {obj: {ja: 孔径, en: [size, diameter]}, loc: {ja: 多孔質層, en: [layer]}, degr: {ja: 100〜400μm, en: ['100']}}
    location: []
    process:
      - {pred: {ja: 形成, en: [form]}, obj: {ja: 多孔質層, en: [layer]}, loc: {ja: ステム, en: [stem]}, means: {ja: プラズマ溶射, en: [spraying, spray]}}

- id: instant-noodles
  field: food
  shape: dependent
  japanese: 前記麺に調味液を噴霧する工程と、前記麺を熱風で乾燥する工程とをさらに含み、前記調味液は食塩と醤油とを含有し、前記熱風の温度が90℃以上である、請求項5又は6に記載の即席麺の製造方法。
  english: 'The method of producing instant noodles according to claim 5 or 6, further comprising: spraying a seasoning liquid onto the noodles; and drying the noodles with hot air, wherein the seasoning liquid contains salt and soy sauce, and the hot air has a temperature of 90°C or more.'
  subject: 製造方法
  elements: [工程, 工程]
  verbatim: ['90', °C, '5', '6']
  rows:
    composition:
      - {obj: {ja: 調味液, en: [liquid, seasoning, solution]}, comp: {ja: 食塩, en: [salt]}}
      - {obj: {ja: 調味液, en: [liquid, seasoning, solution]}, comp: {ja: 醤油, en: [sauce]}}
    quality:
      - {obj: {ja: 温度, en: [temperature]}, loc: {ja: 熱風, en: [air, wind, blast]}, degr: {ja: 90℃以上, en: ['90']}}
    location: []
    process:
      - {pred: {ja: 噴霧, en: [spray, atomize]}, obj: {ja: 調味液, en: [liquid, seasoning, solution]}, loc: {ja: 麺, en: [noodle]}}
      - {pred: {ja: 乾燥, en: [dry]}, obj: {ja: 麺, en: [noodle]}, instr: {ja: 熱風, en: [air, wind, blast]}}
