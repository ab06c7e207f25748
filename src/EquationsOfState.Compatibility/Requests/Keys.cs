namespace EquationsOfState.Compatibility;

/// <summary>Reads keys as CoolProp does: by name or alias, as it is written or all in capitals.</summary>
internal static class Keys
{
    private static readonly (string Name, Key Key)[] Aliases =
    [
        ("A", Key.speed_of_sound),
        ("C", Key.Cpmass),
        ("D", Key.Dmass),
        ("G", Key.Gmass),
        ("H", Key.Hmass),
        ("I", Key.surface_tension),
        ("L", Key.conductivity),
        ("M", Key.molar_mass),
        ("O", Key.Cvmass),
        ("S", Key.Smass),
        ("U", Key.Umass),
        ("V", Key.viscosity),
        ("molarmass", Key.molar_mass),
        ("molemass", Key.molar_mass),
        ("Tcrit", Key.T_critical),
        ("Pcrit", Key.p_critical),
        ("pcrit", Key.p_critical),
        ("rhocrit", Key.rhomass_critical),
        ("Ttriple", Key.T_triple),
        ("ptriple", Key.p_triple),
        ("Tmin", Key.T_min),
        ("Tmax", Key.T_max),
        ("pmin", Key.P_min),
        ("pmax", Key.P_max),
    ];

    private static readonly Dictionary<string, Key> ByName = Index();

    public static bool IsKnown(string name) => ByName.ContainsKey(name);

    public static Key Find(string name, string parameter)
    {
        ArgumentNullException.ThrowIfNull(name, parameter);
        if (ByName.TryGetValue(name, out Key key))
        {
            return key;
        }

        string hint = ByName.TryGetValue(name.Trim().ToUpperInvariant(), out Key near)
            ? $"Case and spaces matter: '{near}' is one."
            : "The usual ones are T, P, D, H, S, U, Q, C, V and L.";
        throw new ArgumentException($"'{name}' is not a key of PropsSI. {hint}", parameter);
    }

    public static bool IsInput(this Key key) => key <= Key.Qmass;

    public static bool IsConstant(this Key key) => key >= Key.molar_mass;

    /// <summary>The molar key of which one is the form per mass, or else itself.</summary>
    public static Key Molar(this Key key) =>
        key switch
        {
            Key.Dmass => Key.Dmolar,
            Key.Hmass => Key.Hmolar,
            Key.Smass => Key.Smolar,
            Key.Umass => Key.Umolar,
            Key.Gmass => Key.Gmolar,
            Key.Helmholtzmass => Key.Helmholtzmolar,
            Key.Cpmass => Key.Cpmolar,
            Key.Cvmass => Key.Cvmolar,
            Key.Cp0mass => Key.Cp0molar,
            Key.Hmass_idealgas => Key.Hmolar_idealgas,
            Key.Smass_idealgas => Key.Smolar_idealgas,
            Key.Umass_idealgas => Key.Umolar_idealgas,
            Key.rhomass_critical => Key.rhomolar_critical,
            Key.rhomass_reducing => Key.rhomolar_reducing,
            _ => key,
        };

    /// <summary>A key's value over that of its <see cref="Molar"/> key.</summary>
    public static double Scale(this Key key, Medium medium)
    {
        if (key == key.Molar())
        {
            return 1;
        }

        double molarMass = medium.Constant(Key.molar_mass);
        return key is Key.Dmass or Key.rhomass_critical or Key.rhomass_reducing ? molarMass : 1 / molarMass;
    }

    private static Dictionary<string, Key> Index()
    {
        Dictionary<string, Key> index = [];
        foreach ((string name, Key key) in Enum.GetValues<Key>().Select(key => (key.ToString(), key)).Concat(Aliases))
        {
            index[name] = key;
            index[name.ToUpperInvariant()] = key;
        }

        return index;
    }
}
