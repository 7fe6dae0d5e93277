"""The pairs of the `small_memory` fixture. They are model-written."""

PAIRS = [
    ("私は本を読みました。", "I read a book."),
    ("彼は新聞を買いました。", "He bought a newspaper."),
    ("彼女は赤い傘を買いました。", "She bought a red umbrella."),
    ("猫は魚を食べません。", "The cat does not eat fish."),
    ("彼は駅で友達に会いました。", "He met a friend at the station."),
    ("私の兄は医者です。", "My brother is a doctor."),
]
