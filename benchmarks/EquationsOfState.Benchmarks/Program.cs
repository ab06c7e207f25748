using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

// Each benchmark runs from a folder of its own, so it is told where the program that ProcessStart times was built.
Environment.SetEnvironmentVariable("ProcessStart", Path.Combine(AppContext.BaseDirectory, "EquationsOfState.FirstAnswer.dll"));

// Short iterations keep the whole set to a few minutes. The warm-up is long enough for the JIT's last tier.
Job job = Job
    .Default.WithIterationTime(TimeInterval.FromMilliseconds(150))
    .WithWarmupCount(12)
    .WithIterationCount(8)
    .WithEvaluateOverhead(false)
    .AsDefault();
BenchmarkSwitcher
    .FromAssembly(typeof(Program).Assembly)
    .Run(args, DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default));
