namespace EquationsOfState.Cli;

/// <summary>The arguments that choose a pure fluid: a substance or its constants, and a model's name or file.</summary>
internal sealed class FluidOptions
{
    private static readonly string[] OwnConstants = ["--tc", "--pc", "--molar-mass", "--cp"];

    private readonly Subcommand _command;
    private readonly bool _manyModels;
    private readonly bool _isForFits;
    private readonly bool _prefersReference;
    private readonly Func<ParseResult, string[]> _names;
    private readonly Func<ParseResult, string[]> _models;
    private readonly Func<ParseResult, double?> _tc;
    private readonly Func<ParseResult, double?> _pc;
    private readonly Func<ParseResult, double?> _omega;
    private readonly Func<ParseResult, double?> _slope;
    private readonly Func<ParseResult, double?> _molarMass;
    private readonly Func<ParseResult, Func<double>, double?> _vc;
    private readonly Func<ParseResult, Func<double>, double?> _cp;

    public FluidOptions(Subcommand command, bool isForFits = false, bool manyModels = false, bool prefersReference = false)
    {
        const string Help =
            "A name, alias, formula or CAS number; a model file saved by 'eos fit'; or any name with --tc and --pc.";
        const string Blends = "Or a blend: R410A, or methane=0.9+ethane=0.1 in moles.";
        _command = command;
        _manyModels = manyModels;
        _isForFits = isForFits;
        _prefersReference = prefersReference;
        if (isForFits)
        {
            Func<ParseResult, string[]> option = command.Texts("--substance", Help);
            Argument<string> argument = command.Argument<string>("data", DataOptions.Help, ArgumentArity.ZeroOrOne);
            bool IsSubject(ParseResult parsed) => option(parsed) is [] && NamesSubstance(parsed, parsed.GetValue(argument));

            _names = parsed => IsSubject(parsed) ? [parsed.GetValue(argument)!] : option(parsed);
            DataPath = parsed => IsSubject(parsed) ? null : parsed.GetValue(argument);
        }
        else
        {
            Argument<string> argument = command.Argument<string>("substance", $"{Help} {Blends}", ArgumentArity.ZeroOrOne);
            _names = parsed => parsed.GetValue(argument) is { } name ? [name] : [];
        }

        string usual = prefersReference ? "The default is reference." : ModelNames.Usual;
        _models = command.Texts(
            "--model",
            $"One of {ModelNames.List}; or a saved model file. {(isForFits ? "The default is peng-robinson." : usual)}"
                + (manyModels ? " Repeat it for several." : ""),
            "-m"
        );
        _tc = command.Quantity("--tc", Dimension.Temperature, "The critical temperature of a fluid that is not bundled.");
        _pc = command.Quantity("--pc", Dimension.Pressure, "Its critical pressure.");
        _vc = command.Molar("--vc", Dimension.Volume, "Its critical volume or density, for brennen and van-laar.");
        _omega = command.Number("--omega", "Its acentric factor, for soave and peng-robinson.");
        _slope = command.Number("--slope", "Its critical slope (T/p)(dp/dT), for wang, dalton, brennen and van-laar.");
        _molarMass = command.Quantity("--molar-mass", Dimension.MolarMass, "Its molar mass, for values per mass.");
        _cp = command.Molar("--cp", Dimension.Entropy, "Its ideal-gas heat capacity, taken as constant.");
    }

    /// <summary>A fit's data file. Null if its argument is the substance, whose reference equation then gives the data.</summary>
    public Func<ParseResult, string?> DataPath { get; } = _ => null;

    public static bool IsFile(string name) =>
        name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || (name.IndexOfAny(['/', '\\']) >= 0 && File.Exists(name));

    public static Func<double> MolarMassOf(Substance substance) =>
        () =>
            substance.MolarMass
            ?? throw new ArgumentException($"A value per mass needs the molar mass of {substance}. Give --molar-mass.");

    public static Report Heading(ModelDefinition definition) =>
        new Report().Add(Field.Substance, definition.Substance.Name).Add(Field.Model, Describe(definition));

    /// <summary>The model's name, with whatever makes it differ from the bundled calibration.</summary>
    public static string Describe(ModelDefinition definition) =>
        definition.Parameters.SequenceEqual(ModelDefinition.StartingPoint(definition.Model, definition.Substance).Parameters)
            ? ModelNames.Of(definition.Model)
            : $"{ModelNames.Of(definition.Model)} (fitted"
                + (definition.Alpha == AlphaKind.Original ? ")" : $", {definition.Alpha} alpha)");

    /// <summary>A bundled substance. A name that looks like a blend's is told the nearest blends too.</summary>
    public static Substance Find(string name)
    {
        if (Blend.IsBundled(name))
        {
            throw new ArgumentException($"{name} is a blend, and this takes a pure substance. 'eos info {name}' lists its own.");
        }

        string letters = ModelNames.Letters(name);
        bool looksLikeBlend = letters is ['r', '4' or '5', >= '0' and <= '9', >= '0' and <= '9', ..];
        if (!looksLikeBlend || Substance.TryFind(name, out _))
        {
            return Substance.Find(name);
        }

        const int Suggestions = 6;
        IEnumerable<string> nearest = Blend
            .Names.OrderByDescending(blend => letters.AsSpan().CommonPrefixLength(ModelNames.Letters(blend)))
            .Take(Suggestions);
        throw new ArgumentException($"There is no bundled blend '{name}'. The nearest are: {string.Join(", ", nearest)}.");
    }

    public static bool HasCriticalPoint(ParseResult parsed) => IsGiven(parsed, "--tc") && IsGiven(parsed, "--pc");

    public static Model Named(string name) =>
        ModelNames.Find(name)
        ?? throw new ArgumentException(
            $"There is no model '{name}'; it must be one of {ModelNames.List}, or a .json file saved by 'eos fit'."
        );

    /// <summary>The substances as they were named. Only the fit of a binary takes more than one.</summary>
    public string[] Names(ParseResult parsed) => _names(parsed);

    public string[] Models(ParseResult parsed)
    {
        string[] models = _models(parsed);
        return _manyModels || models.Length <= 1 ? models : throw new ArgumentException("This command takes one --model.");
    }

    public bool HasModel(ParseResult parsed) => Models(parsed).Length > 0 || (Name(parsed) is { } name && IsFile(name));

    /// <summary>The models as they were named, or the default.</summary>
    public string[] ModelTexts(ParseResult parsed)
    {
        if (Models(parsed) is [_, ..] given)
        {
            return given;
        }

        string name = Name(parsed) ?? "";
        if (IsFile(name))
        {
            return [name];
        }

        bool isReal = !_isForFits && !HasCriticalPoint(parsed) && (_prefersReference || MixtureParts.IsAir(name));
        return [ModelNames.Of(isReal ? Model.Reference : Model.PengRobinson)];
    }

    public ModelDefinition Read(ParseResult parsed, bool forFitting = false) => ReadAll(parsed, forFitting)[0];

    public IReadOnlyList<ModelDefinition> ReadAll(ParseResult parsed, bool forFitting = false)
    {
        Substance substance = ReadSubstance(parsed);
        IReadOnlyList<ModelDefinition> models = ReadAll(parsed, substance, forFitting);
        string[] used = [.. ModelTexts(parsed).Where(text => !IsSaved(text)).SelectMany(text => ConstantsOf(Named(text)))];
        foreach (string option in GivenConstants(parsed, substance).Except(used))
        {
            string owner = string.Join(" or ", ModelTexts(parsed));
            bool areSaved = ModelTexts(parsed).All(IsSaved);
            _command.Ignores(option, areSaved ? $"{owner} has its own parameters" : $"{owner} does not use it");
        }

        if (models.All(model => model.Model == Model.Reference))
        {
            foreach (string option in OwnConstants.Where(option => IsGiven(parsed, option)))
            {
                _command.Ignores(option, "a reference equation has its own constants");
            }
        }

        if (Name(parsed) is { } name && IsFile(name) && ModelTexts(parsed).All(text => IsSaved(text) && text != name))
        {
            _command.Ignores(name, "--model names another saved model");
        }

        return models;
    }

    /// <summary>The models, for a command that also uses the substance by itself.</summary>
    public IReadOnlyList<ModelDefinition> ReadAll(ParseResult parsed, Substance substance, bool forFitting = false)
    {
        ModelDefinition Define(string text)
        {
            if (IsSaved(text))
            {
                return Saved(text, parsed, substance);
            }

            if (_isForFits && ModelNames.IsGerg2008(text))
            {
                throw new ArgumentException($"{ModelNames.Gerg2008} is a model of mixtures. A pure fluid has --model reference.");
            }

            if (Named(text) == Model.Reference)
            {
                return new(Model.Reference, PureMedium.Bundled(substance));
            }

            return forFitting ? ModelDefinition.StartingPoint(Named(text), substance) : Calibrate(Named(text), substance);
        }

        return [.. ModelTexts(parsed).Select(Define)];
    }

    public Substance ReadSubstance(ParseResult parsed)
    {
        const string Unnamed = "Name a substance, or give --tc and --pc.";
        Substance? known = Known(parsed);
        var substance = new Substance(
            known?.Name ?? Name(parsed) ?? "fluid",
            _tc(parsed) ?? known?.CriticalTemperature ?? throw new ArgumentException(Unnamed),
            _pc(parsed) ?? known?.CriticalPressure ?? throw new ArgumentException(Unnamed)
        )
        {
            Aliases = known?.Aliases ?? [],
            Formula = known?.Formula,
            CasNumber = known?.CasNumber,
            Source = known?.Source,
            MinimumTemperature = known?.MinimumTemperature,
            MolarMass = known?.MolarMass,
            IdealGasHeatCapacity = known?.IdealGasHeatCapacity,
            AcentricFactor = _omega(parsed) ?? known?.AcentricFactor,
            CriticalSlope = _slope(parsed) ?? known?.CriticalSlope,
        };
        substance = WithMassAndHeatCapacity(substance, parsed);
        return substance with { CriticalMolarVolume = _vc(parsed, MolarMassOf(substance)) ?? known?.CriticalMolarVolume };
    }

    // This does not count as reading the option.
    private static bool IsGiven(ParseResult parsed, string option) => parsed.GetResult(option) is not null;

    private static bool IsSaved(string model) => ModelNames.Find(model) is null && (IsFile(model) || File.Exists(model));

    /// <summary>The options that calibrate a model, besides --tc and --pc.</summary>
    private static string[] ConstantsOf(Model model) =>
        model switch
        {
            Model.SoaveRedlichKwong or Model.PengRobinson => ["--omega"],
            Model.Wang or Model.Dalton => ["--slope"],
            Model.Brennen or Model.VanLaar => ["--vc", "--slope"],
            _ => [],
        };

    private static ModelDefinition Calibrate(Model model, Substance substance)
    {
        try
        {
            return new(model, substance);
        }
        catch (ArgumentException e) when (e.ParamName == "substance" && ConstantsOf(model) is [_, ..] needed)
        {
            string options = string.Join(" and ", needed);
            throw new ArgumentException($"The model {ModelNames.Of(model)} needs {options} for {substance}.", e);
        }
    }

    private string? Name(ParseResult parsed) =>
        _names(parsed) switch
        {
            [] => null,
            [var name] => name,
            _ => throw new ArgumentException("This command takes one --substance. 'eos fit' takes two, to fit a binary's kij."),
        };

    /// <summary>Whether a fit's argument is its substance, and not its data file.</summary>
    private bool NamesSubstance(ParseResult parsed, string? word)
    {
        if (word is null || IsGiven(parsed, "--tc") || (Models(parsed).Any(IsSaved) && File.Exists(word)))
        {
            return false;
        }

        bool looksLikeFile = File.Exists(word) || word.IndexOfAny(['.', '/', '\\']) >= 0;
        return word.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || !looksLikeFile || Substance.TryFind(word, out _);
    }

    private Substance? Known(ParseResult parsed)
    {
        if (Name(parsed) is not { } name)
        {
            return Models(parsed).FirstOrDefault(IsSaved) is { } file ? _command.Files.Model(file).Substance : null;
        }

        if (IsFile(name))
        {
            return _command.Files.Model(name).Substance;
        }

        if (_tc(parsed) is null || _pc(parsed) is null)
        {
            return Find(name);
        }

        return Substance.TryFind(name, out Substance? found) ? found : null;
    }

    private ModelDefinition Saved(string path, ParseResult parsed, Substance substance)
    {
        ModelDefinition saved = _command.Files.Model(path);
        if (saved.Substance.Name != substance.Name || _tc(parsed) is not null || _pc(parsed) is not null)
        {
            throw new ArgumentException(
                $"{path} is a model of {saved.Substance} with constants of its own; leave out the other substance, --tc and --pc."
            );
        }

        return saved.WithSubstance(WithMassAndHeatCapacity(saved.Substance, parsed));
    }

    private Substance WithMassAndHeatCapacity(Substance substance, ParseResult parsed)
    {
        Substance weighed = substance with { MolarMass = _molarMass(parsed) ?? substance.MolarMass };
        return _cp(parsed, MolarMassOf(weighed)) is double cp
            ? weighed with { IdealGasHeatCapacity = IdealGasHeatCapacity.Constant(cp) }
            : weighed;
    }

    private IEnumerable<string> GivenConstants(ParseResult parsed, Substance substance)
    {
        (string Option, double? Value)[] constants =
        [
            ("--vc", _vc(parsed, MolarMassOf(substance))),
            ("--omega", _omega(parsed)),
            ("--slope", _slope(parsed)),
        ];
        return constants.Where(constant => constant.Value is not null).Select(constant => constant.Option);
    }
}
