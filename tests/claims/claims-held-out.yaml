# These claims are model-written and model-labelled.

- id: document-search
  field: software
  shape: list
  japanese: 端末から検索語を受信する受信部と、複数の文書を記憶するデータベースと、前記検索語をベクトルに変換する変換部と、前記ベクトルを用いて前記データベースから候補文書を抽出する抽出部と、前記候補文書を前記端末に送信する送信部と、を有する検索サーバ。
  english: 'A search server comprising: a receiving unit that receives a search term from a terminal; a database that stores a plurality of documents; a conversion unit that converts the search term into a vector; an extraction unit that extracts a candidate document from the database using the vector; and a transmission unit that transmits the candidate document to the terminal.'
  subject: 検索サーバ
  elements: [受信部, データベース, 変換部, 抽出部, 送信部]
  verbatim: []
  rows:
    composition:
      - {obj: {ja: 検索サーバ, en: [server]}, comp: {ja: 受信部, en: [unit, receiver, section, part, portion]}}
      - {obj: {ja: 検索サーバ, en: [server]}, comp: {ja: データベース, en: [database]}}
      - {obj: {ja: 検索サーバ, en: [server]}, comp: {ja: 変換部, en: [unit, converter, section, part, portion]}}
      - {obj: {ja: 検索サーバ, en: [server]}, comp: {ja: 抽出部, en: [unit, extractor, section, part, portion]}}
      - {obj: {ja: 検索サーバ, en: [server]}, comp: {ja: 送信部, en: [unit, transmitter, section, part, portion]}}
    quality: []
    location: []
    process:
      - {pred: {ja: 受信, en: [receive]}, obj: {ja: 検索語, en: [term, word, query, keyword]}, ag: {ja: 受信部, en: [unit, receiver, section, part, portion]}, so: {ja: 端末, en: [terminal]}}
      - {pred: {ja: 記憶, en: [store, memorize]}, obj: {ja: 文書, en: [document]}, ag: {ja: データベース, en: [database]}}
      - {pred: {ja: 変換, en: [convert, transform]}, obj: {ja: 検索語, en: [term, word, query, keyword]}, ag: {ja: 変換部, en: [unit, converter, section, part, portion]}, go: {ja: ベクトル, en: [vector]}}
      - {pred: {ja: 抽出, en: [extract]}, obj: {ja: 候補文書, en: [document]}, ag: {ja: 抽出部, en: [unit, extractor, section, part, portion]}, instr: {ja: ベクトル, en: [vector]}, so: {ja: データベース, en: [database]}}
      - {pred: {ja: 送信, en: [transmit, send]}, obj: {ja: 候補文書, en: [document]}, ag: {ja: 送信部, en: [unit, transmitter, section, part, portion]}, go: {ja: 端末, en: [terminal]}}

- id: floor-panel
  field: construction
  shape: list
  japanese: 合板からなる基材と、前記基材の上面に接着された化粧シートと、前記化粧シート上の保護膜と、前記基材の下に位置し、0.05g/cm3以下の密度を有する緩衝材とを備えた床材。
  english: 'A flooring material comprising: a base material made of plywood; a decorative sheet bonded to an upper surface of the base material; a protective film on the decorative sheet; and a cushioning material located under the base material and having a density of 0.05 g/cm3 or less.'
  subject: 床材
  elements: [基材, 化粧シート, 保護膜, 緩衝材]
  verbatim: ['0.05', g/cm3]
  rows:
    composition:
      - {obj: {ja: 床材, en: [material, flooring]}, comp: {ja: 基材, en: [material, substrate, base]}}
      - {obj: {ja: 床材, en: [material, flooring]}, comp: {ja: 化粧シート, en: [sheet]}}
      - {obj: {ja: 床材, en: [material, flooring]}, comp: {ja: 保護膜, en: [film, membrane, coating, layer]}}
      - {obj: {ja: 床材, en: [material, flooring]}, comp: {ja: 緩衝材, en: [material, cushion, cushioning, buffer]}}
      - {obj: {ja: 基材, en: [material, substrate, base]}, comp: {ja: 合板, en: [plywood]}}
    quality:
      - {obj: {ja: 密度, en: [density]}, loc: {ja: 緩衝材, en: [material, cushion, cushioning, buffer]}, degr: {ja: 0.05g/cm3以下, en: ['0.05']}}
    location:
      - {obj: {ja: 保護膜, en: [film, membrane, coating, layer]}, loc: {ja: 化粧シート, en: [sheet]}, relation: {ja: 上, en: ['on']}}
      - {obj: {ja: 緩衝材, en: [material, cushion, cushioning, buffer]}, loc: {ja: 基材, en: [material, substrate, base]}, relation: {ja: 下, en: [under]}}
    process:
      - {pred: {ja: 接着, en: [bond, adhere, glue, attach]}, obj: {ja: 化粧シート, en: [sheet]}, loc: {ja: 基材, en: [material, substrate, base]}}

- id: seedling-irrigation
  field: agriculture
  shape: list
  japanese: 培養液を貯留するタンクと、前記タンクの上方に設置された栽培槽と、前記栽培槽内の培地と、前記培養液を前記タンクから前記栽培槽に供給するポンプと、前記培養液をろ過するフィルタと、前記栽培槽に固定され、苗を照らすランプと、を含み、前記培地は保水性が高い、水耕栽培システム。
  english: 'A hydroponic system comprising: a tank that stores a nutrient solution; a cultivation tub installed above the tank; a growing medium in the cultivation tub; a pump that supplies the nutrient solution from the tank to the cultivation tub; a filter that filters the nutrient solution; and a lamp that is fixed to the cultivation tub and illuminates a seedling, wherein the growing medium has high water retention.'
  subject: 水耕栽培システム
  elements: [タンク, 栽培槽, 培地, ポンプ, フィルタ, ランプ]
  verbatim: []
  rows:
    composition:
      - {obj: {ja: 水耕栽培システム, en: [system]}, comp: {ja: タンク, en: [tank]}}
      - {obj: {ja: 水耕栽培システム, en: [system]}, comp: {ja: 栽培槽, en: [tub, tank, vessel, bed]}}
      - {obj: {ja: 水耕栽培システム, en: [system]}, comp: {ja: 培地, en: [medium]}}
      - {obj: {ja: 水耕栽培システム, en: [system]}, comp: {ja: ポンプ, en: [pump]}}
      - {obj: {ja: 水耕栽培システム, en: [system]}, comp: {ja: フィルタ, en: [filter]}}
      - {obj: {ja: 水耕栽培システム, en: [system]}, comp: {ja: ランプ, en: [lamp]}}
    quality:
      - {pred: {ja: 高い, en: [high]}, obj: {ja: 保水性, en: [retention, retentivity, capacity, property]}, loc: {ja: 培地, en: [medium]}}
    location:
      - {obj: {ja: 培地, en: [medium]}, loc: {ja: 栽培槽, en: [tub, tank, vessel, bed]}, relation: {ja: 内, en: [in]}}
    process:
      - {pred: {ja: 貯留, en: [store, hold, retain, accumulate]}, obj: {ja: 培養液, en: [solution, medium, fluid, liquid]}, ag: {ja: タンク, en: [tank]}}
      - {pred: {ja: 設置, en: [install, place, dispose, set, provide]}, obj: {ja: 栽培槽, en: [tub, tank, vessel, bed]}, loc: {ja: タンク, en: [tank]}}
      - {pred: {ja: 供給, en: [supply, feed, provide]}, obj: {ja: 培養液, en: [solution, medium, fluid, liquid]}, ag: {ja: ポンプ, en: [pump]}, so: {ja: タンク, en: [tank]}, go: {ja: 栽培槽, en: [tub, tank, vessel, bed]}}
      - {pred: {ja: ろ過, en: [filter, filtrate]}, obj: {ja: 培養液, en: [solution, medium, fluid, liquid]}, ag: {ja: フィルタ, en: [filter]}}
      - {pred: {ja: 固定, en: [fix, secure, fasten]}, obj: {ja: ランプ, en: [lamp]}, loc: {ja: 栽培槽, en: [tub, tank, vessel, bed]}}
      - {pred: {ja: 照らす, en: [illuminate, light, shine, irradiate]}, obj: {ja: 苗, en: [seedling]}, ag: {ja: ランプ, en: [lamp]}}

- id: disc-brake
  field: mechanics
  shape: characterized
  japanese: 車輪に固定されたディスク(1)と、前記ディスク(1)を押圧するパッド(2)と、油圧により前記パッド(2)を移動させるピストン(3)とを備えるブレーキ装置において、前記パッド(2)は、摩擦材(2a)と裏板(2b)とを有し、前記摩擦材(2a)と前記裏板(2b)との間に、熱伝導率が低い断熱層(2c)が設けられていることを特徴とするブレーキ装置。
  english: 'A brake device comprising: a disc (1) fixed to a wheel; a pad (2) that presses the disc (1); and a piston (3) that moves the pad (2) by hydraulic pressure, characterized in that the pad (2) has a friction material (2a) and a back plate (2b), and a heat insulating layer (2c) having a low thermal conductivity is provided between the friction material (2a) and the back plate (2b).'
  subject: ブレーキ装置
  elements: [ディスク, パッド, ピストン]
  verbatim: ['1', '2', '3', 2a, 2b, 2c]
  rows:
    composition:
      - {obj: {ja: ブレーキ装置, en: [device, apparatus, brake, system, equipment]}, comp: {ja: ディスク, en: [disc, disk]}}
      - {obj: {ja: ブレーキ装置, en: [device, apparatus, brake, system, equipment]}, comp: {ja: パッド, en: [pad]}}
      - {obj: {ja: ブレーキ装置, en: [device, apparatus, brake, system, equipment]}, comp: {ja: ピストン, en: [piston]}}
      - {obj: {ja: パッド, en: [pad]}, comp: {ja: 摩擦材, en: [material, member, lining]}}
      - {obj: {ja: パッド, en: [pad]}, comp: {ja: 裏板, en: [plate, board, backplate]}}
    quality:
      - {pred: {ja: 低い, en: [low]}, obj: {ja: 熱伝導率, en: [conductivity]}, loc: {ja: 断熱層, en: [layer]}}
    location: []
    process:
      - {pred: {ja: 固定, en: [fix, secure, fasten]}, obj: {ja: ディスク, en: [disc, disk]}, loc: {ja: 車輪, en: [wheel]}}
      - {pred: {ja: 押圧, en: [press, push]}, obj: {ja: ディスク, en: [disc, disk]}, ag: {ja: パッド, en: [pad]}}
      - {pred: {ja: 移動, en: [move, shift, displace]}, obj: {ja: パッド, en: [pad]}, ag: {ja: ピストン, en: [piston]}, means: {ja: 油圧, en: [pressure, hydraulics]}}
      - {pred: {ja: 設ける, en: [provide, dispose, install, arrange, set, establish]}, obj: {ja: 断熱層, en: [layer]}, loc: {ja: 摩擦材, en: [material, member, lining]}}
      - {pred: {ja: 設ける, en: [provide, dispose, install, arrange, set, establish]}, obj: {ja: 断熱層, en: [layer]}, loc: {ja: 裏板, en: [plate, board, backplate]}}

- id: power-converter
  field: electronics
  shape: characterized
  japanese: 交流電圧を直流電圧に変換する整流回路（１１０）と、前記整流回路（１１０）に接続され、前記直流電圧を平滑化する第１コンデンサ（１２０）と、スイッチング素子（１３１）及びダイオード（１３２）を含む昇圧回路（１３０）と、前記昇圧回路（１３０）に接続された第２コンデンサ（１４０）と、前記昇圧回路（１３０）が実装された基板（１５０）と、を備える電源装置であって、前記基板（１５０）上に配置され、温度を検出するサーミスタ（１６０）と、前記温度に基づいて前記スイッチング素子（１３１）を制御する制御回路（１７０）と、をさらに備え、前記スイッチング素子（１３１）はＳｉＣからなり、前記第１コンデンサ（１２０）の静電容量は４７０μＦ以上であり、前記第２コンデンサ（１４０）の耐圧は前記第１コンデンサ（１２０）の耐圧よりも高く、前記サーミスタ（１６０）は前記スイッチング素子（１３１）と前記ダイオード（１３２）との間に位置することを特徴とする電源装置。
  english: 'A power supply device comprising: a rectifier circuit (110) that converts an AC voltage into a DC voltage; a first capacitor (120) that is connected to the rectifier circuit (110) and smooths the DC voltage; a booster circuit (130) including a switching element (131) and a diode (132); a second capacitor (140) connected to the booster circuit (130); and a substrate (150) on which the booster circuit (130) is mounted, characterized by further comprising: a thermistor (160) that is disposed on the substrate (150) and detects a temperature; and a control circuit (170) that controls the switching element (131) based on the temperature, wherein the switching element (131) is made of SiC, the first capacitor (120) has a capacitance of 470 μF or more, the second capacitor (140) has a higher withstand voltage than the first capacitor (120), and the thermistor (160) is located between the switching element (131) and the diode (132).'
  subject: 電源装置
  elements: [整流回路, 第１コンデンサ, 昇圧回路, 第２コンデンサ, 基板, サーミスタ, 制御回路]
  verbatim: ['110', '120', '130', '131', '132', '140', '150', '160', '170', SiC, '470', μF]
  rows:
    composition:
      - {obj: {ja: 電源装置, en: [device, supply, apparatus, unit, equipment]}, comp: {ja: 整流回路, en: [circuit, rectifier]}}
      - {obj: {ja: 電源装置, en: [device, supply, apparatus, unit, equipment]}, comp: {ja: コンデンサ, en: [capacitor, condenser], instance: 1}}
      - {obj: {ja: 電源装置, en: [device, supply, apparatus, unit, equipment]}, comp: {ja: 昇圧回路, en: [circuit, booster]}}
      - {obj: {ja: 電源装置, en: [device, supply, apparatus, unit, equipment]}, comp: {ja: コンデンサ, en: [capacitor, condenser], instance: 2}}
      - {obj: {ja: 電源装置, en: [device, supply, apparatus, unit, equipment]}, comp: {ja: 基板, en: [substrate, board]}}
      - {obj: {ja: 電源装置, en: [device, supply, apparatus, unit, equipment]}, comp: {ja: サーミスタ, en: [thermistor]}}
      - {obj: {ja: 電源装置, en: [device, supply, apparatus, unit, equipment]}, comp: {ja: 制御回路, en: [circuit]}}
      - {obj: {ja: 昇圧回路, en: [circuit, booster]}, comp: {ja: スイッチング素子, en: [element, device]}}
      - {obj: {ja: 昇圧回路, en: [circuit, booster]}, comp: {ja: ダイオード, en: [diode]}}
      - {obj: {ja: スイッチング素子, en: [element, device]}, comp: {ja: ＳｉＣ, en: [SiC]}}
    quality:
      - {obj: {ja: 静電容量, en: [capacitance, capacity]}, loc: {ja: コンデンサ, en: [capacitor, condenser], instance: 1}, degr: {ja: ４７０μＦ以上, en: ['470']}}
      - {pred: {ja: 高い, en: [high]}, obj: {ja: 耐圧, en: [voltage, resistance]}, loc: {ja: コンデンサ, en: [capacitor, condenser], instance: 2}, compar: {ja: コンデンサ, en: [capacitor, condenser], instance: 1}}
    location:
      - {obj: {ja: サーミスタ, en: [thermistor]}, loc: {ja: スイッチング素子, en: [element, device]}, relation: {ja: 間, en: [between]}}
      - {obj: {ja: サーミスタ, en: [thermistor]}, loc: {ja: ダイオード, en: [diode]}, relation: {ja: 間, en: [between]}}
    process:
      - {pred: {ja: 変換, en: [convert, transform]}, obj: {ja: 交流電圧, en: [voltage]}, ag: {ja: 整流回路, en: [circuit, rectifier]}, go: {ja: 直流電圧, en: [voltage]}}
      - {pred: {ja: 接続, en: [connect]}, obj: {ja: コンデンサ, en: [capacitor, condenser], instance: 1}, go: {ja: 整流回路, en: [circuit, rectifier]}}
      - {pred: {ja: 平滑化, en: [smooth, smoothen]}, obj: {ja: 直流電圧, en: [voltage]}, ag: {ja: コンデンサ, en: [capacitor, condenser], instance: 1}}
      - {pred: {ja: 接続, en: [connect]}, obj: {ja: コンデンサ, en: [capacitor, condenser], instance: 2}, go: {ja: 昇圧回路, en: [circuit, booster]}}
      - {pred: {ja: 実装, en: [mount, install]}, obj: {ja: 昇圧回路, en: [circuit, booster]}, loc: {ja: 基板, en: [substrate, board]}}
      - {pred: {ja: 配置, en: [dispose, arrange, place, position, locate]}, obj: {ja: サーミスタ, en: [thermistor]}, loc: {ja: 基板, en: [substrate, board]}}
      - {pred: {ja: 検出, en: [detect, sense]}, obj: {ja: 温度, en: [temperature]}, ag: {ja: サーミスタ, en: [thermistor]}}
      - {pred: {ja: 制御, en: [control]}, obj: {ja: スイッチング素子, en: [element, device]}, ag: {ja: 制御回路, en: [circuit]}}

- id: tea-beverage
  field: food
  shape: characterized
  japanese: 緑茶抽出物、アスコルビン酸及び食物繊維を含有する飲料であって、ｐＨが５．５以上６．５以下であり、カフェイン濃度が１００ｐｐｍ未満であり、前記食物繊維の分子量が２０００以下であることを特徴とする飲料。
  english: 'A beverage comprising: a green tea extract; ascorbic acid; and dietary fiber, characterized in that the beverage has a pH of 5.5 to 6.5 and a caffeine concentration of less than 100 ppm, and the dietary fiber has a molecular weight of 2000 or less.'
  subject: 飲料
  elements: [緑茶抽出物, アスコルビン酸, 食物繊維]
  verbatim: [pH, '5.5', '6.5', '100', ppm, '2000']
  rows:
    composition:
      - {obj: {ja: 飲料, en: [beverage, drink]}, comp: {ja: 緑茶抽出物, en: [extract]}}
      - {obj: {ja: 飲料, en: [beverage, drink]}, comp: {ja: アスコルビン酸, en: [acid]}}
      - {obj: {ja: 飲料, en: [beverage, drink]}, comp: {ja: 食物繊維, en: [fiber, fibre]}}
    quality:
      - {obj: {ja: ｐＨ, en: [pH]}, loc: {ja: 飲料, en: [beverage, drink]}, degr: {ja: ５．５以上６．５以下, en: ['5.5']}}
      - {obj: {ja: カフェイン濃度, en: [concentration]}, loc: {ja: 飲料, en: [beverage, drink]}, degr: {ja: １００ｐｐｍ未満, en: ['100']}}
      - {obj: {ja: 分子量, en: [weight, mass]}, loc: {ja: 食物繊維, en: [fiber, fibre]}, degr: {ja: ２０００以下, en: ['2000']}}
    location: []
    process: []

- id: wiring-method
  field: electronics
  shape: method
  japanese: 基板を純水で洗浄する工程と、前記基板上に第１絶縁膜を形成する工程と、スパッタリングにより前記第１絶縁膜上に金属膜を堆積する工程と、マスクを用いて前記金属膜をエッチングする工程と、前記金属膜上に、厚さが２００ｎｍ以下である第２絶縁膜を形成する工程と、前記基板を４００℃で加熱する工程と、を含む配線基板の製造方法。
  english: 'A method of manufacturing a wiring board, comprising: washing a substrate with pure water; forming a first insulating film on the substrate; depositing a metal film on the first insulating film by sputtering; etching the metal film using a mask; forming, on the metal film, a second insulating film having a thickness of 200 nm or less; and heating the substrate at 400°C.'
  subject: 製造方法
  elements: [工程, 工程, 工程, 工程, 工程, 工程]
  verbatim: ['200', nm, '400', °C]
  rows:
    composition: []
    quality:
      - {obj: {ja: 厚さ, en: [thickness]}, loc: {ja: 絶縁膜, en: [film, layer], instance: 2}, degr: {ja: ２００ｎｍ以下, en: ['200']}}
    location: []
    process:
      - {pred: {ja: 洗浄, en: [wash, clean, rinse]}, obj: {ja: 基板, en: [substrate, board]}, instr: {ja: 純水, en: [water]}}
      - {pred: {ja: 形成, en: [form]}, obj: {ja: 絶縁膜, en: [film, layer], instance: 1}, loc: {ja: 基板, en: [substrate, board]}}
      - {pred: {ja: 堆積, en: [deposit]}, obj: {ja: 金属膜, en: [film, layer]}, loc: {ja: 絶縁膜, en: [film, layer], instance: 1}, means: {ja: スパッタリング, en: [sputtering, sputter]}}
      - {pred: {ja: エッチング, en: [etch]}, obj: {ja: 金属膜, en: [film, layer]}, instr: {ja: マスク, en: [mask]}}
      - {pred: {ja: 形成, en: [form]}, obj: {ja: 絶縁膜, en: [film, layer], instance: 2}, loc: {ja: 金属膜, en: [film, layer]}}
      - {pred: {ja: 加熱, en: [heat]}, obj: {ja: 基板, en: [substrate, board]}, mann: {ja: ４００℃, en: ['400']}}

- id: fermented-milk
  field: food
  shape: method
  japanese: 原料乳を95℃で殺菌する殺菌工程と、前記原料乳に乳酸菌を添加する添加工程と、前記原料乳を容器に充填する充填工程と、前記原料乳を40〜43℃で発酵させる発酵工程とを有し、前記原料乳は脱脂粉乳及びクリームを含み、前記原料乳の脂肪含量が3.5%以上であることを特徴とするヨーグルトの製造方法。
  english: 'A method of producing yogurt, characterized by comprising: a sterilization step of sterilizing raw milk at 95°C; an addition step of adding lactic acid bacteria to the raw milk; a filling step of filling the raw milk into a container; and a fermentation step of fermenting the raw milk at 40 to 43°C, wherein the raw milk contains skim milk powder and cream, and the raw milk has a fat content of 3.5% or more.'
  subject: 製造方法
  elements: [殺菌工程, 添加工程, 充填工程, 発酵工程]
  verbatim: ['95', '40', '43', °C, '3.5', '%']
  rows:
    composition:
      - {obj: {ja: 原料乳, en: [milk]}, comp: {ja: 脱脂粉乳, en: [powder, milk]}}
      - {obj: {ja: 原料乳, en: [milk]}, comp: {ja: クリーム, en: [cream]}}
    quality:
      - {obj: {ja: 脂肪含量, en: [content]}, loc: {ja: 原料乳, en: [milk]}, degr: {ja: 3.5%以上, en: ['3.5']}}
    location: []
    process:
      - {pred: {ja: 殺菌, en: [sterilize, sterilise, pasteurize, disinfect]}, obj: {ja: 原料乳, en: [milk]}, mann: {ja: 95℃, en: ['95']}}
      - {pred: {ja: 添加, en: [add]}, obj: {ja: 乳酸菌, en: [bacterium, bacteria, lactobacillus]}, go: {ja: 原料乳, en: [milk]}}
      - {pred: {ja: 充填, en: [fill, pack, load]}, obj: {ja: 原料乳, en: [milk]}, loc: {ja: 容器, en: [container, vessel, receptacle]}}
      - {pred: {ja: 発酵, en: [ferment]}, obj: {ja: 原料乳, en: [milk]}, mann: {ja: 40〜43℃, en: ['40']}}

- id: valve-spring
  field: mechanics
  shape: dependent
  japanese: 前記弁体(72)を付勢するばね(75)と、前記弁体(72)と弁座(73)との間にあるシール部材(76)とをさらに備え、前記シール部材(76)はフッ素ゴムからなる、請求項1に記載の電磁弁。
  english: 'The solenoid valve according to claim 1, further comprising: a spring (75) that biases the valve body (72); and a seal member (76) between the valve body (72) and a valve seat (73), wherein the seal member (76) is made of fluororubber.'
  subject: 電磁弁
  elements: [ばね, シール部材]
  verbatim: ['72', '73', '75', '76', '1']
  rows:
    composition:
      - {obj: {ja: 電磁弁, en: [valve]}, comp: {ja: ばね, en: [spring]}}
      - {obj: {ja: 電磁弁, en: [valve]}, comp: {ja: シール部材, en: [member, seal, component]}}
      - {obj: {ja: シール部材, en: [member, seal, component]}, comp: {ja: フッ素ゴム, en: [fluororubber, rubber, fluoroelastomer]}}
    quality: []
    location:
      - {obj: {ja: シール部材, en: [member, seal, component]}, loc: {ja: 弁体, en: [body, element, disc, plug]}, relation: {ja: 間, en: [between]}}
      - {obj: {ja: シール部材, en: [member, seal, component]}, loc: {ja: 弁座, en: [seat]}, relation: {ja: 間, en: [between]}}
    process:
      - {pred: {ja: 付勢, en: [bias, urge, energize, press]}, obj: {ja: 弁体, en: [body, element, disc, plug]}, ag: {ja: ばね, en: [spring]}}

- id: display-electrodes
  field: electronics
  shape: dependent
  japanese: 前記第１電極はＩＴＯからなり、前記第２電極は前記第１電極よりも反射率が高く、前記発光層の膜厚が３０ｎｍ〜６０ｎｍであることを特徴とする請求項１又は２に記載の表示装置。
  english: 'The display device according to claim 1 or 2, characterized in that the first electrode is made of ITO, the second electrode has a higher reflectance than the first electrode, and the light-emitting layer has a thickness of 30 nm to 60 nm.'
  subject: 表示装置
  elements: []
  verbatim: [ITO, '30', '60', nm, '1', '2']
  rows:
    composition:
      - {obj: {ja: 電極, en: [electrode], instance: 1}, comp: {ja: ＩＴＯ, en: [ITO]}}
    quality:
      - {pred: {ja: 高い, en: [high]}, obj: {ja: 反射率, en: [reflectance, reflectivity]}, loc: {ja: 電極, en: [electrode], instance: 2}, compar: {ja: 電極, en: [electrode], instance: 1}}
      - {obj: {ja: 膜厚, en: [thickness]}, loc: {ja: 発光層, en: [layer]}, degr: {ja: ３０ｎｍ〜６０ｎｍ, en: ['30']}}
    location: []
    process: []
