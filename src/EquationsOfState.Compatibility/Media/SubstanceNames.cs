namespace EquationsOfState.Compatibility;

/// <summary>Finds a substance by any of CoolProp's names for it. The library itself knows most of them.</summary>
internal static class SubstanceNames
{
    private static readonly (string Name, string[] Aliases)[] Further =
    [
        ("1,2-dichloroethane", ["Dichloroethane"]),
        ("cis-2-butene", ["C2BUTENE"]),
        ("cyclohexane", ["CYCLOHEX"]),
        ("cyclopentane", ["CYCLOPEN"]),
        ("cyclopropane", ["CYCLOPRO"]),
        ("ethane", ["n-C2H6"]),
        ("ethanol", ["C2H6O"]),
        ("ethylbenzene", ["EBENZENE"]),
        ("HFE-143m", ["RE143A"]),
        ("isobutane", ["ISOBUTAN"]),
        ("isobutene", ["IBUTENE"]),
        ("isohexane", ["IHEXANE"]),
        ("m-xylene", ["MC8H10"]),
        ("MD2M", ["Decamethyltetrasiloxane"]),
        ("MD3M", ["Dodecamethylpentasiloxane"]),
        ("MD4M", ["Tetradecamethylhexasiloxane"]),
        ("methane", ["n-C1H4"]),
        ("methyl linoleate", ["MLINOLEA"]),
        ("methyl linolenate", ["MLINOLEN"]),
        ("methyl oleate", ["MOLEATE"]),
        ("methyl palmitate", ["MPALMITA"]),
        ("methyl stearate", ["MSTEARAT"]),
        ("n-butane", ["NC4H10"]),
        ("n-decane", ["NC10H22"]),
        ("n-dodecane", ["C12", "NC12H26"]),
        ("n-heptane", ["NC7H16"]),
        ("n-hexane", ["NC6H14"]),
        ("n-nonane", ["NC9H20"]),
        ("n-octane", ["NC8H18"]),
        ("n-pentane", ["NC5H12"]),
        ("n-undecane", ["C11", "NC11H24"]),
        ("neopentane", ["NEOPENTN"]),
        ("Novec 649", ["Novec1230"]),
        ("o-xylene", ["OC8H10"]),
        ("orthodeuterium", ["7782-39-0o"]),
        ("orthohydrogen", ["1333-74-0o", "ORTHOHYD"]),
        ("p-xylene", ["PC8H10"]),
        ("paradeuterium", ["7782-39-0p"]),
        ("parahydrogen", ["1333-74-0p", "PARAHYD"]),
        ("propane", ["NC3H8"]),
        ("propylene", ["PROPYLEN"]),
        ("propylene glycol", ["1,2-Propanediol", "PGLYCOL", "PG"]),
        ("R1123", ["Trifluoroethylene", "HFO1123"]),
        ("R1130(E)", ["trans-1,2-dichloroethene"]),
        ("R1132(E)", ["trans-1,2-difluoroethene"]),
        ("R1132a", ["HFO-1132a", "VinylideneFluoride", "1,1-difluoroethene"]),
        ("R1233zd(E)", ["trans-1-chloro-3,3,3-trifluoropropene"]),
        ("R1243zf", ["3,3,3-trifluoroprop-1-ene"]),
        ("R1336mzz(E)", ["(e)-1,1,1,4,4,4-hexafluoro-2-butene"]),
        ("R1336mzz(Z)", ["HFO-1336mzz-Z", "cis-1,1,1,4,4,4-Hexafluoro-2-butene"]),
        ("R161", ["Fluoroethane"]),
        ("trans-2-butene", ["T2BUTENE"]),
    ];

    private static readonly Dictionary<string, string> ByAlias = Further
        .SelectMany(row => row.Aliases, (row, alias) => (Letters(alias), row.Name))
        .ToDictionary();

    public static Substance Find(string name) => Substance.Find(ByAlias.GetValueOrDefault(Letters(name), name));

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
