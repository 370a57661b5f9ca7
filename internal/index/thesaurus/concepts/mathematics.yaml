# Mathematics and statistics.
# Model-written, and not reviewed by a librarian. The format is in README.md.
mathematics:
  ddc: "510"
  en: mathematics; mathematical; maths; math
  de: Mathematik; mathematisch
  fr: mathématiques; mathématique; maths
  es: matemáticas; matemático
  pt: matemática; matemático
  it: matematica; matematico
  nl: wiskunde; wiskundig
  pl: matematyka; matematyczny
  ru: математика; математический
  uk: математика; математичний
  tr: matematik; matematiksel
  id: matematika; matematis
  el: μαθηματικά; μαθηματικός
  fa: ریاضیات; ریاضی
  ar: رياضيات
  zh: 数学; 數學
  ja: 数学; 数理
  ca: matemàtiques
  ro: matematică
  cs: matematika
  hr: matematika
  sv: matematik
  fi: matematiikka
  hu: matematika
  lt: matematika
  keywords-en: theorem; equations; inequalities; mathematicians; functional analysis; fixed point; nonlinear analysis; integers
  keywords-la: mathematicus
discrete-mathematics:
  ddc: "511.1"
  broader: [mathematics]
  en: discrete mathematics; combinatorics; graph theory
  de: Kombinatorik; Graphentheorie
  fr: combinatoire; théorie des graphes
  es: combinatoria; teoría de grafos
  pt: combinatória
  it: combinatoria
  nl: combinatoriek
  pl: kombinatoryka
  ru: комбинаторика; теория графов
  uk: комбінаторика
  tr: ayrık matematik
  id: matematika diskrit
  el: διακριτά μαθηματικά
  fa: ترکیبیات
  ar: رياضيات متقطعة
  zh: 离散数学; 图论
  ja: 離散数学
algebra:
  ddc: "512"
  broader: [mathematics]
  en: algebra; algebraic
  de: Algebra; algebraisch
  fr: algèbre; algébrique
  es: álgebra
  pt: álgebra
  it: algebra
  nl: algebra
  pl: algebra
  ru: алгебра
  uk: алгебра
  tr: cebir
  id: aljabar
  el: άλγεβρα
  fa: جبر خطی; جبر مجرد
  ar: علم الجبر
  zh: 代数; 代數
  ja: 代数
number-theory:
  ddc: "512.7"
  broader: [mathematics]
  en: number theory; arithmetic
  de: Zahlentheorie
  fr: théorie des nombres
  es: teoría de números
  pt: teoria dos números
  it: teoria dei numeri
  nl: getaltheorie
  pl: teoria liczb
  ru: теория чисел
  uk: теорія чисел
  tr: sayılar teorisi
  id: teori bilangan
  el: θεωρία αριθμών
  fa: نظریه اعداد
  ar: نظرية الأعداد
  zh: 数论; 數論
  ja: 整数論
topology:
  ddc: "514"
  broader: [mathematics]
  en: topology; topological
  de: Topologie
  fr: topologie
  es: topología
  pt: topologia
  it: topologia
  nl: topologie
  pl: topologia
  ru: топология
  uk: топологія
  tr: topoloji
  id: topologi
  el: τοπολογία
  fa: توپولوژی
  ar: طوبولوجيا
  zh: 拓扑学; 拓撲學
  ja: トポロジー; 位相幾何学
mathematical-analysis:
  ddc: "515"
  broader: [mathematics]
  en: mathematical analysis; calculus
  de: Funktionalanalysis; Infinitesimalrechnung
  fr: analyse mathématique
  es: análisis matemático
  pt: análise matemática
  it: analisi matematica
  nl: wiskundige analyse
  pl: analiza matematyczna
  ru: математический анализ
  uk: математичний аналіз
  tr: matematiksel analiz
  id: kalkulus
  el: μαθηματική ανάλυση
  fa: آنالیز ریاضی
  ar: تفاضل وتكامل
  zh: 数学分析; 微积分
  ja: 解析学
differential-equations:
  ddc: "515.35"
  broader: [mathematical-analysis]
  en: differential equations
  de: Differentialgleichung
  fr: équations différentielles
  es: ecuaciones diferenciales
  pt: equações diferenciais
  it: equazioni differenziali
  nl: differentiaalvergelijking
  pl: równania różniczkowe
  ru: дифференциальные уравнения
  uk: диференціальні рівняння
  tr: diferansiyel denklemler
  id: persamaan diferensial
  el: διαφορικές εξισώσεις
  fa: معادلات دیفرانسیل
  ar: معادلات تفاضلية
  zh: 微分方程
  ja: 微分方程式
geometry:
  ddc: "516"
  broader: [mathematics]
  en: geometry; geometric
  de: Geometrie
  fr: géométrie
  es: geometría
  pt: geometria
  it: geometria
  nl: meetkunde
  pl: geometria
  ru: геометрия
  uk: геометрія
  tr: geometri
  id: geometri
  el: γεωμετρία
  fa: هندسه
  ar: هندسة رياضية
  zh: 几何; 幾何
  ja: 幾何学
numerical-analysis:
  ddc: "518"
  broader: [mathematics]
  en: numerical analysis; numerical methods
  de: Numerik
  fr: analyse numérique
  es: análisis numérico
  pt: análise numérica
  it: analisi numerica
  nl: numerieke wiskunde
  pl: metody numeryczne
  ru: численные методы
  uk: чисельні методи
  tr: sayısal analiz
  id: metode numerik
  el: αριθμητική ανάλυση
  fa: آنالیز عددی
  ar: تحليل عددي
  zh: 数值分析
  ja: 数値解析
applied-mathematics:
  ddc: "519"
  broader: [mathematics]
  en: applied mathematics
  de: angewandte Mathematik
  fr: mathématiques appliquées
  es: matemática aplicada
  pt: matemática aplicada
  it: matematica applicata
  nl: toegepaste wiskunde
  pl: matematyka stosowana
  ru: прикладная математика
  uk: прикладна математика
  tr: uygulamalı matematik
  id: matematika terapan
  el: εφαρμοσμένα μαθηματικά
  fa: ریاضی کاربردی
  ar: رياضيات تطبيقية
  zh: 应用数学
  ja: 応用数学
probability:
  ddc: "519.2"
  broader: [mathematics]
  related: [statistics]
  en: probability; stochastic
  de: Wahrscheinlichkeitstheorie; Stochastik
  fr: probabilités; stochastique
  es: probabilidad
  pt: probabilidade
  it: probabilità
  nl: kansrekening
  pl: prawdopodobieństwo
  ru: теория вероятностей
  uk: теорія ймовірностей
  tr: olasılık
  id: probabilitas
  el: πιθανότητες
  fa: نظریه احتمال
  ar: نظرية الاحتمالات
  zh: 概率论; 機率
  ja: 確率論
statistics:
  ddc: "519.5"
  broader: [mathematics]
  related: [official-statistics]
  en: statistics; statistical
  de: Statistik; statistisch
  fr: statistique
  es: estadística; estadístico
  pt: estatística; estatístico
  it: statistica; statistico
  nl: statistiek; statistisch
  pl: statystyka; statystyczny
  ru: статистика; статистический
  uk: статистика; статистичний
  tr: istatistik
  id: statistika; statistik
  el: στατιστική
  fa: آمار; آماری
  ar: إحصاء; إحصائي
  zh: 统计; 統計
  ja: 統計; 統計学
  keywords-en: statisticians; regression; Bayesian; biometrics; data analysis; sampling
official-statistics:
  ddc: "310"
  broader: [social-sciences]
  related: [statistics, demography]
  en: official statistics
  de: amtliche Statistik
  fr: statistique publique
  es: estadísticas oficiales
  pt: estatísticas oficiais
  it: statistica ufficiale
  nl: officiële statistiek
  pl: statystyka publiczna; spis powszechny
  ru: официальная статистика; перепись
  uk: офіційна статистика; перепис
  tr: resmi istatistik; nüfus sayımı
  id: statistik resmi; sensus
  el: επίσημες στατιστικές; απογραφή
  fa: آمار رسمی
  ar: إحصاءات رسمية; تعداد السكان
  zh: 官方统计; 人口普查
  ja: 公的統計; 国勢調査
operations-research:
  ddc: "519.6"
  broader: [applied-mathematics]
  en: operations research; mathematical optimization
  de: Operations Research
  fr: recherche opérationnelle
  es: investigación operativa
  pt: pesquisa operacional
  it: ricerca operativa
  nl: operationeel onderzoek
  pl: badania operacyjne
  ru: исследование операций
  uk: дослідження операцій
  tr: yöneylem araştırması
  id: riset operasi
  el: επιχειρησιακή έρευνα
  fa: تحقیق در عملیات
  ar: بحوث العمليات
  zh: 运筹学
  ja: オペレーションズリサーチ
