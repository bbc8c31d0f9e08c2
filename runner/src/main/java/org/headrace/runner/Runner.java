package org.headrace.runner;

import java.io.PrintWriter;
import java.util.spi.ToolProvider;
import org.headrace.runner.cli.HeadraceCommand;
import org.headrace.runner.registry.Registry;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** The command line as a service, under a JDK interface that any launcher can call. */
@Component
public final class Runner implements ToolProvider {
  private final BundleContext context;
  private final ServiceComponentRuntime runtime;

  @Activate
  public Runner(BundleContext context, @Reference ServiceComponentRuntime runtime) {
    this.context = context;
    this.runtime = runtime;
  }

  @Override
  public String name() {
    return "headrace";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new HeadraceCommand(new Registry(context, runtime), out, err).execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }
}
