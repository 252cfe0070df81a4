from typing import Annotated

from stesura.core.value import Quantity, Real

UnitWeight = Annotated[Real, Quantity("γ", "kN/m3", "Peso dell’unità di volume", 2, (5, 35))]
SaturatedUnitWeight = Annotated[Real, Quantity("γ_sat", "kN/m3", "Peso dell’unità di volume sotto falda", 2, (10, 35))]
WaterUnitWeight = Annotated[Real, Quantity("γ_w", "kN/m3", "Peso dell’unità di volume dell’acqua", 2)]
FrictionAngle = Annotated[Real, Quantity("φ′", "deg", "Angolo di resistenza al taglio", 1, (1.6, 90))]
Cohesion = Annotated[Real, Quantity("c′", "kPa", "Coesione efficace", 1, (0.5, 1e5))]
UndrainedStrength = Annotated[Real, Quantity("c_u", "kPa", "Resistenza non drenata", 1, (4, 1e4))]
YoungModulus = Annotated[Real, Quantity("E", "kPa", "Modulo di Young", 0, (300, 2e8))]
SubgradeModulus = Annotated[Real, Quantity("k_s", "kN/m3", "Modulo di reazione", 0, (100, 1e8))]
Damping = Annotated[Real, Quantity("ξ", "%", "Rapporto di smorzamento", 1, (0.2, 100))]

MaterialFactor = Annotated[Real, Quantity("γ_M", "", "Coefficiente parziale sul parametro di resistenza")]
DesignFrictionAngle = Annotated[Real, Quantity("φ′_d", "deg", "Angolo di resistenza al taglio di progetto", 2)]
DesignStrength = Annotated[Real, Quantity("c_d", "kPa", "Resistenza di progetto", 2)]

Depth = Annotated[Real, Quantity("z", "m", "Profondità dal piano campagna")]
WaterDepth = Annotated[Real, Quantity("z_w", "m", "Profondità della falda")]
Thickness = Annotated[Real, Quantity("h_i", "m", "Spessore dello strato i-esimo nel tratto considerato", 2, (0, 500))]
ShearWaveVelocity = Annotated[
    Real, Quantity("V_S,i", "m/s", "Velocità delle onde di taglio nello strato i-esimo", 0, (20, 6000))
]
LayerWeight = Annotated[Real, Quantity("γ_i", "kN/m3", "Peso dell’unità di volume dello strato i-esimo")]
EffectiveLayerWeight = Annotated[Real, Quantity("γ′_i", "kN/m3", "Peso efficace dello strato i-esimo")]
BuoyantWeight = Annotated[Real, Quantity("γ′", "kN/m3", "Peso dell’unità di volume immerso")]
MeanWeight = Annotated[Real, Quantity("γ_m", "kN/m3", "Peso efficace medio dell’unità di volume")]
TotalStress = Annotated[Real, Quantity("σ_v", "kPa", "Tensione verticale totale")]
PorePressure = Annotated[Real, Quantity("u", "kPa", "Pressione interstiziale")]
EffectiveStress = Annotated[Real, Quantity("σ′_v", "kPa", "Tensione verticale efficace")]
AveragingDepth = Annotated[Real, Quantity("H", "m", "Spessore su cui si media la velocità")]
SubstrateDepth = Annotated[Real, Quantity("z_sub", "m", "Profondità del substrato sotto il piano di riferimento")]
EquivalentVelocity = Annotated[Real, Quantity("V_S,eq", "m/s", "Velocità equivalente delle onde di taglio", 1)]

ShearVelocity = Annotated[Real, Quantity("V_S", "m/s", "Velocità delle onde di taglio", 0, (20, 6000))]
CompressionVelocity = Annotated[Real, Quantity("V_P", "m/s", "Velocità delle onde di compressione", 0, (50, 1e4))]
Poisson = Annotated[Real, Quantity("ν", "", "Coefficiente di Poisson")]
Density = Annotated[Real, Quantity("ρ", "t/m3", "Densità", 3)]
ShearModulus = Annotated[Real, Quantity("G", "kPa", "Modulo di taglio", 0, (100, 1e8))]
SmallStrainShearModulus = Annotated[Real, Quantity("G_0", "kPa", "Modulo di taglio a piccole deformazioni", 0)]
SmallStrainYoungModulus = Annotated[Real, Quantity("E_0", "kPa", "Modulo di Young a piccole deformazioni", 0)]

RockStrength = Annotated[
    Real, Quantity("σ_ci", "kPa", "Resistenza a compressione uniassiale della roccia intatta", 0, (500, 1e6))
]
StrengthIndex = Annotated[Real, Quantity("GSI", "", "Indice geologico di resistenza", 0)]
Fines = Annotated[Real, Quantity("FC", "%", "Contenuto di fine", 1, (1, 100))]
Curvature = Annotated[Real, Quantity("C_c", "", "Coefficiente di curvatura")]
NormalStress = Annotated[Real, Quantity("σ′_n", "kPa", "Tensione normale efficace", 1)]
ShearStrength = Annotated[Real, Quantity("τ", "kPa", "Resistenza al taglio", 1)]
MajorStress = Annotated[Real, Quantity("σ′_1", "kPa", "Tensione principale massima a rottura", 1)]
MinorStress = Annotated[Real, Quantity("σ′_3", "kPa", "Tensione principale minima a rottura", 1)]
PowerCoefficient = Annotated[Real, Quantity("a", "", "Coefficiente della legge di potenza, con le tensioni in kPa")]
PowerExponent = Annotated[Real, Quantity("b", "", "Esponente della legge di potenza")]

LimitPressure = Annotated[Real, Quantity("p_L", "kPa", "Pressione limite al pressiometro Ménard", 0, (50, 2e4))]
Blows = Annotated[Real, Quantity("N_SPT", "", "Numero di colpi della prova SPT", 0)]
OedometricModulus = Annotated[Real, Quantity("E_ed", "kPa", "Modulo edometrico", 0, (200, 2e8))]
CompressionIndex = Annotated[Real, Quantity("C_c", "", "Indice di compressibilità", 3)]
RecompressionIndex = Annotated[Real, Quantity("C_r", "", "Indice di ricompressione", 3)]
VoidRatio = Annotated[Real, Quantity("e_0", "", "Indice dei vuoti iniziale")]
Overconsolidation = Annotated[Real, Quantity("OCR", "", "Grado di sovraconsolidazione")]
Consolidation = Annotated[Real, Quantity("c_v", "m2/year", "Coefficiente di consolidazione verticale", 2, (0.01, 1e5))]
Millimetres = Annotated[Real, Quantity("w", "mm", "Spostamento", 1)]
ShearStrain = Annotated[Real, Quantity("γ", "%", "Deformazione di taglio", 4)]
ModulusRatio = Annotated[
    Real, Quantity("G/G_0", "", "Rapporto tra il modulo di taglio e quello a piccole deformazioni", 3)
]
